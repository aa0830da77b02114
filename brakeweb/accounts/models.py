from django.db import models


class AttemptCount(models.Model):
    """Attempts under one rate limit and key, kept until their window closes."""

    key = models.CharField(max_length=64, primary_key=True)
    attempts = models.PositiveIntegerField(default=0)
    expires_at = models.DateTimeField(db_index=True)

    def __str__(self) -> str:
        return f"{self.attempts} until {self.expires_at}"
