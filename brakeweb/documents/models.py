from django.db import models


class Department(models.Model):
    """The letterhead of printed documents. There is one row at most."""

    university = models.CharField(
        "університет",
        max_length=160,
        default="Український державний університет залізничного транспорту",
    )
    title = models.CharField(
        "кафедра", max_length=160, default="Кафедра інженерії вагонів та якості продукції"
    )
    faculty = models.CharField(
        "факультет",
        max_length=120,
        default="механіко-енергетичного факультету",
        help_text="У родовому відмінку: продовження слів «студенту групи … ».",
    )
    head = models.CharField(
        "завідувач кафедри",
        max_length=80,
        blank=True,
        help_text="Ім’я та прізвище під грифом «Затверджую». Якщо не вказати, рядок буде порожній.",
    )

    class Meta:
        verbose_name = verbose_name_plural = "реквізити кафедри"
        constraints = [models.CheckConstraint(condition=models.Q(id=1), name="one_department")]

    def __str__(self) -> str:
        return self.title

    @classmethod
    def current(cls) -> "Department":
        """As saved, or as Appendix Ж has it."""
        return next(iter(cls.objects.all()), None) or cls(pk=1)
