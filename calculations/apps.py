from django.apps import AppConfig


class CalculationsConfig(AppConfig):
    name = "calculations"
    verbose_name = "Розрахунки"
