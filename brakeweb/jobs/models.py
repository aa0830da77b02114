from datetime import datetime

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone


class JobQuerySet(models.QuerySet["Job"]):
    def due(self, moment: datetime) -> "JobQuerySet":
        """Unfinished jobs that nobody holds: queued ones, and those whose worker has vanished."""
        return self.filter(status__in=Job.UNFINISHED, held_until__lte=moment)


class Job(models.Model):
    """One call of a function, made in the background. The row is the queue; Redis only rings."""

    class Status(models.TextChoices):
        QUEUED = "queued", "У черзі"
        RUNNING = "running", "Виконується"
        DONE = "done", "Готово"
        FAILED = "failed", "Не вдалося"

    UNFINISHED = (Status.QUEUED, Status.RUNNING)

    owner = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, null=True, related_name="+")
    title = models.TextField()
    function = models.CharField(max_length=200)
    arguments = models.JSONField(default=dict)
    created_at = models.DateTimeField(default=timezone.now)

    status = models.CharField(max_length=8, choices=Status, default=Status.QUEUED)
    # Also the holder's ticket: a worker may write only while this is the number it claimed.
    attempts = models.PositiveSmallIntegerField(default=0)
    # The end of a running job's lease, or of a queued job's pause before another attempt.
    held_until = models.DateTimeField(default=timezone.now)
    done = models.PositiveIntegerField(default=0)
    total = models.PositiveIntegerField(default=0)

    finished_at = models.DateTimeField(null=True)
    error = models.TextField(blank=True)
    data = models.JSONField(default=dict)
    url = models.TextField(blank=True)
    file = models.BinaryField(null=True)
    filename = models.TextField(blank=True)

    objects = JobQuerySet.as_manager()

    class Meta:
        indexes = [models.Index(fields=["status", "held_until"], name="job_due")]

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("jobs:job", args=[self.pk])

    @property
    def is_finished(self) -> bool:
        return self.status not in self.UNFINISHED
