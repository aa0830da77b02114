from django.db import models


class Preparation(models.Model):
    """The migrations and reference data that this database was last brought up to.

    Kept in the database itself, so that it cannot outlive a deleted or replaced one.
    """

    fingerprint = models.CharField(max_length=64, primary_key=True)

    def __str__(self) -> str:
        return self.fingerprint
