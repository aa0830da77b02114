from django.apps import AppConfig


class DocumentsConfig(AppConfig):
    name = "brakeweb.documents"
    verbose_name = "Бланки"
