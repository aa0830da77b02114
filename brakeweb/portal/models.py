from django.db import models
from django.utils import timezone

from brakeweb.courses.models import Issue


class Draft(models.Model):
    """The numbers as the student last sent them, whatever became of the request."""

    issue = models.OneToOneField(Issue, models.CASCADE, primary_key=True, related_name="draft")
    answers = models.JSONField()
    saved_at = models.DateTimeField(auto_now=True)

    def __str__(self) -> str:
        return f"Чернетка {self.pk}"


class SelfCheck(models.Model):
    """One spent attempt. It holds all that the student was told, and no number."""

    issue = models.ForeignKey(Issue, models.CASCADE, related_name="self_checks")
    # Of the section, the numbers, the inputs and the scheme: asking the same again is free.
    digest = models.CharField(max_length=64)
    section = models.CharField(max_length=120)
    section_title = models.TextField()
    # The first wrong cell; empty when none is.
    step = models.CharField(max_length=120, blank=True)
    step_title = models.TextField(blank=True)
    hint = models.TextField(blank=True)
    blank_count = models.PositiveIntegerField(default=0)
    created_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["-id"]
        constraints = [models.UniqueConstraint(fields=["issue", "digest"], name="same_check_once")]

    def __str__(self) -> str:
        return f"Самоперевірка {self.pk}"

    @property
    def outcome(self) -> str:
        if self.step:
            return f"Перший хибний крок: {self.step_title}. {self.hint}".strip()
        blanks = f" Порожніх відповідей не перевірено: {self.blank_count}." * bool(self.blank_count)
        return f"У розділі помилок не знайдено.{blanks}"
