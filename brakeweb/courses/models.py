import secrets
from datetime import datetime

from django.conf import settings
from django.core.exceptions import ValidationError
from django.core.validators import MaxValueValidator
from django.db import models
from django.urls import reverse
from django.utils import timezone

from variants.models import Variant

# The key of the course project among the works; the database constraint needs it spelled out.
COURSE_WORK = "course"
MOST_CHECKS = 1000


def new_secret() -> str:
    return secrets.token_urlsafe(24)


def validate_deadline(moment: datetime) -> None:
    if not 2000 <= moment.year < 2100:
        raise ValidationError("Перевірте рік: він має бути від 2000 до 2099.")


class Group(models.Model):
    owner = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    name = models.CharField("назва групи", max_length=60)
    link_token = models.CharField(max_length=64, unique=True, default=new_secret)
    # Points and bounds of the final mark; empty while the assumed defaults stand.
    scale = models.JSONField(default=dict, blank=True)
    created_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["name", "id"]
        verbose_name = "група"
        verbose_name_plural = "групи"
        constraints = [models.UniqueConstraint(fields=["owner", "name"], name="one_group_a_name")]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("courses:group", args=[self.pk])

    @property
    def link_path(self) -> str:
        return reverse("portal:identify", args=[self.link_token])

    @property
    def course(self) -> "Assignment":
        return self.assignments.get(work=COURSE_WORK)


class Student(models.Model):
    group = models.ForeignKey(Group, models.CASCADE, related_name="students")
    surname = models.CharField("прізвище", max_length=100)
    first_name = models.CharField("ім’я", max_length=100, blank=True)
    patronymic = models.CharField("по батькові", max_length=100, blank=True)
    record_book = models.CharField("залікова книжка", max_length=40, blank=True)
    # The roster had no number and the student gave one, so nobody has vouched for it.
    record_book_declared = models.BooleanField(default=False)
    email = models.CharField("електронна пошта", max_length=254, blank=True)
    id_number = models.CharField("індивідуальний номер у Moodle", max_length=100, blank=True)
    secret = models.CharField(max_length=64, unique=True, default=new_secret)
    # Once set, the group link no longer gives out the secret.
    claimed_at = models.DateTimeField(null=True, blank=True)
    claim_key = models.CharField(max_length=64, blank=True)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return self.full_name

    def get_absolute_url(self) -> str:
        return reverse("courses:student", args=[self.pk])

    @property
    def link_path(self) -> str:
        return reverse("portal:home", args=[self.secret])

    @property
    def full_name(self) -> str:
        return " ".join(filter(None, (self.surname, self.first_name, self.patronymic)))


class Assignment(models.Model):
    """A work set to a group."""

    group = models.ForeignKey(Group, models.CASCADE, related_name="assignments")
    work = models.CharField("робота", max_length=40)
    title = models.CharField("назва", max_length=160)
    deadline = models.DateTimeField(
        "термін здавання", null=True, blank=True, validators=[validate_deadline]
    )
    checks_allowed = models.PositiveSmallIntegerField(
        "самоперевірок на студента", default=10, validators=[MaxValueValidator(MOST_CHECKS)]
    )
    scores_shown = models.BooleanField("показувати студентам бал", default=False)
    released = models.BooleanField("відкрити студентам розбір з еталоном", default=False)
    created_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["id"]
        constraints = [
            models.UniqueConstraint(
                fields=["group"], condition=models.Q(work=COURSE_WORK), name="one_course_a_group"
            )
        ]

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("courses:assignment", args=[self.pk])

    @property
    def is_course(self) -> bool:
        return self.work == COURSE_WORK

    @property
    def is_open(self) -> bool:
        return not self.released and (self.deadline is None or timezone.now() <= self.deadline)


class Issue(models.Model):
    """What one student was given: a variant of the course project, or a practical's inputs."""

    class Source(models.TextChoices):
        STUDENT = "student", "вибір студента"
        TEACHER = "teacher", "видав викладач"
        FILE = "file", "із файлу"

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="issues")
    student = models.ForeignKey(Student, models.CASCADE, related_name="issues")
    variant = models.ForeignKey(Variant, models.PROTECT, null=True, blank=True, related_name="+")
    inputs = models.JSONField(null=True, blank=True)
    source = models.CharField(max_length=16, choices=Source, default=Source.TEACHER)
    issued_at = models.DateTimeField(default=timezone.now)
    permission = models.CharField("дозвіл завідувача кафедри", max_length=300, blank=True)
    permission_recorded_by = models.CharField(max_length=320, blank=True)
    permission_recorded_at = models.DateTimeField(null=True, blank=True)
    extension = models.DateTimeField(
        "продовжити термін до", null=True, blank=True, validators=[validate_deadline]
    )
    extra_checks = models.PositiveSmallIntegerField(
        "додаткових самоперевірок", default=0, validators=[MaxValueValidator(MOST_CHECKS)]
    )

    class Meta:
        ordering = ["id"]
        constraints = [
            models.UniqueConstraint(fields=["assignment", "student"], name="one_issue_a_student"),
            models.CheckConstraint(
                condition=models.Q(variant__isnull=False, inputs__isnull=True)
                | models.Q(variant__isnull=True, inputs__isnull=False),
                name="variant_or_inputs",
            ),
        ]

    def __str__(self) -> str:
        return f"{self.assignment}: {self.student}"

    @property
    def deadline(self) -> datetime | None:
        """An extension only ever lengthens the time that the group has."""
        common = self.assignment.deadline
        if self.extension and self.assignment.released:
            return self.extension
        return max(common, self.extension) if common and self.extension else common

    @property
    def is_extended(self) -> bool:
        return self.extension is not None and timezone.now() <= self.extension

    @property
    def is_released(self) -> bool:
        """A student who is still working under an extension does not get the answers yet."""
        return self.assignment.released and not self.is_extended

    @property
    def is_open(self) -> bool:
        return self.assignment.is_open or self.is_extended

    @property
    def checks_allowed(self) -> int:
        return self.assignment.checks_allowed + self.extra_checks

    @property
    def shows_score(self) -> bool:
        return self.is_released or self.assignment.scores_shown


class TeacherMark(models.Model):
    """Points for a part of the course project that a program cannot judge."""

    student = models.ForeignKey(Student, models.CASCADE, related_name="teacher_marks")
    part = models.CharField(max_length=20)
    points = models.DecimalField(max_digits=4, decimal_places=1)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["student", "part"], name="one_mark_a_part"),
            models.CheckConstraint(condition=models.Q(points__range=(0, 100)), name="mark_allowed"),
        ]

    def __str__(self) -> str:
        return f"{self.part}: {self.points}"
