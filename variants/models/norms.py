"""The limits that a solution is checked against."""

from django.db import models

from variants.models.base import ReferenceRow, constrained, measure, remark, source_mark

TRAIN_TITLES = {"freight": "вантажний", "passenger": "пасажирський"}


@constrained
class Norms(ReferenceRow):
    key_fields = ("id",)
    source_fields = {
        "source": (
            *("cylinder_pressure", "freight_force", "passenger_force", "deceleration"),
            *("stop_deceleration", "service_time", "emergency_time", "passenger_time"),
        )
    }

    cylinder_pressure = measure("найменший тиск у циліндрі, МПа", 0.1, 0.6)
    freight_force = measure("найменше натиснення на 100 т вантажного поїзда, кН", 50, 2000)
    passenger_force = measure("найменше натиснення на 100 т пасажирського поїзда, кН", 50, 2000)
    deceleration = measure("найбільше сповільнення, м/с²", 0.1, 10)
    stop_deceleration = measure("те саме перед зупинкою вантажного поїзда, м/с²", 0.1, 10)
    service_time = measure("найбільший час повного службового гальмування, с", 10, 600)
    emergency_time = measure("найбільший час екстреного й автостопного гальмування, с", 10, 600)
    passenger_time = measure("найбільший час гальмування пасажирського поїзда, с", 10, 600)
    source = source_mark()

    class Meta:
        verbose_name = verbose_name_plural = "норми"
        constraints = [models.CheckConstraint(condition=models.Q(id=1), name="one_set_of_norms")]

    def __str__(self) -> str:
        return "Норми тиску, натиснення, сповільнення й часу"


@constrained
class DistanceLimit(ReferenceRow):
    key_fields = ("train", "speed")
    source_fields = {"source": ("distance",)}

    train = models.CharField("поїзд", max_length=16, choices=TRAIN_TITLES)
    speed = measure("швидкість до, км/год", 10, 200)
    distance = measure("гальмовий шлях, м", 50, 5000)
    source = source_mark()
    note = remark()

    class Meta:
        ordering = ["train", "speed"]
        verbose_name = "допустимий гальмовий шлях"
        verbose_name_plural = "допустимі гальмові шляхи"
        constraints = [models.UniqueConstraint(fields=["train", "speed"], name="one_limit_a_speed")]

    def __str__(self) -> str:
        return f"{TRAIN_TITLES[self.train]} поїзд, до {self.speed:g} км/год"
