"""What was handed in, how it was marked, and what the teacher decided."""

from functools import cached_property

from django.conf import settings
from django.db import models
from django.db.models import Exists, OuterRef, Q
from django.urls import reverse
from django.utils import timezone

from brakeweb.grading.packing import unpack

Answers = dict[str, str | float | None]


class Source(models.TextChoices):
    STUDENT_FORM = "student-form", "студент, у формі"
    STUDENT_FILE = "student-file", "студент, файлом"
    TEACHER_FORM = "teacher-form", "викладач, у формі"
    TEACHER_FILE = "teacher-file", "викладач, файлом"


class Snapshot(models.Model):
    """Inputs or a scheme as they once were, shared by all the results that used them."""

    digest = models.CharField(primary_key=True, max_length=64)
    content = models.JSONField()

    def __str__(self) -> str:
        return self.digest


class MarkingSettings(models.Model):
    """An assignment without this row is marked by the default scheme."""

    assignment = models.OneToOneField(
        "courses.Assignment", models.CASCADE, primary_key=True, related_name="marking_settings"
    )
    scheme = models.JSONField()

    def __str__(self) -> str:
        return f"Налаштування перевірки {self.pk}"


class SubmissionQuerySet(models.QuerySet["Submission"]):
    def current(self) -> "SubmissionQuerySet":
        """Each student's attempt that counts: the one handed in last."""
        later = Submission.objects.filter(
            Q(handed_in__gt=OuterRef("handed_in"))
            | Q(handed_in=OuterRef("handed_in"), pk__gt=OuterRef("pk")),
            issue=OuterRef("issue"),
        )
        return self.filter(~Exists(later))


class Submission(models.Model):
    """An attempt. Its summary columns are its latest result with the overrides applied."""

    issue = models.ForeignKey("courses.Issue", models.CASCADE, related_name="submissions")
    # Set only when a file names a variant other than the issued one.
    stated_variant = models.PositiveSmallIntegerField(null=True, blank=True)
    digest = models.CharField(max_length=64)
    packed_answers = models.BinaryField()
    source = models.CharField(max_length=16, choices=Source)
    author = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.SET_NULL, null=True, blank=True, related_name="+"
    )
    created = models.DateTimeField()
    # Moves forward when the student comes back to these answers after others.
    handed_in = models.DateTimeField()

    revision = models.PositiveIntegerField(default=1)
    score = models.FloatField()
    section_scores = models.JSONField(default=dict)
    first_wrong = models.CharField(max_length=120, blank=True)
    # In words, so that a gradebook needs no variant solved.
    first_wrong_title = models.TextField(blank=True)
    first_wrong_mistake = models.TextField(blank=True)
    # [cell id, mistake code or "", number or None] for each wrong or unreadable cell.
    errors = models.JSONField(default=list)
    missing_count = models.PositiveIntegerField(default=0)
    inconsistent_count = models.PositiveIntegerField(default=0)
    other_variant = models.PositiveSmallIntegerField(null=True, blank=True)
    overridden = models.BooleanField(default=False)

    objects = SubmissionQuerySet.as_manager()

    class Meta:
        ordering = ["-handed_in", "-pk"]
        constraints = [
            models.UniqueConstraint(fields=["issue", "digest"], name="same_answers_one_attempt")
        ]

    def __str__(self) -> str:
        return f"Спроба {self.pk}"

    def get_absolute_url(self) -> str:
        return reverse("grading:work", args=[self.pk])

    @property
    def unreadable_count(self) -> int:
        return sum(number is None for _, _, number in self.errors)

    @cached_property
    def answers(self) -> Answers:
        answers: Answers = unpack(self.packed_answers)
        return answers


class Result(models.Model):
    """What the marker made of an attempt. Never changed: a regrade adds the next revision."""

    submission = models.ForeignKey(Submission, models.CASCADE, related_name="results")
    revision = models.PositiveIntegerField()
    variant = models.PositiveSmallIntegerField(null=True, blank=True)
    inputs = models.ForeignKey(Snapshot, models.PROTECT, related_name="+")
    scheme = models.ForeignKey(Snapshot, models.PROTECT, related_name="+")
    packed_marks = models.BinaryField()
    score = models.FloatField()
    created = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["-revision"]
        constraints = [
            models.UniqueConstraint(fields=["submission", "revision"], name="marked_once")
        ]

    def __str__(self) -> str:
        return f"Результат {self.revision} спроби {self.submission_id}"


class Override(models.Model):
    """A teacher's decision on one cell, or on the score when `cell` is empty.

    Rows are only added. The last one for a cell holds; one with neither a verdict nor a score
    gives the decision back to the marker.
    """

    submission = models.ForeignKey(Submission, models.CASCADE, related_name="overrides")
    cell = models.CharField(max_length=120, blank=True)
    verdict = models.CharField(max_length=16, blank=True)
    score = models.FloatField(null=True, blank=True)
    reason = models.CharField(max_length=500)
    author = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="+"
    )
    # Outlives the account.
    author_name = models.CharField(max_length=301)
    created = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["pk"]
        constraints = [
            models.CheckConstraint(
                condition=Q(score=None) | Q(cell="", score__gte=0, score__lte=100),
                name="override_score_within_100",
            )
        ]

    def __str__(self) -> str:
        return f"Рішення викладача {self.pk}"


class Upload(models.Model):
    """Files of answers, read and stored as rows. Nothing is marked until it is accepted."""

    assignment = models.ForeignKey("courses.Assignment", models.CASCADE, related_name="uploads")
    author = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="+"
    )
    created = models.DateTimeField(default=timezone.now)
    # What the reader understood and what it did not, for the preview.
    report = models.JSONField(default=dict)
    add_students = models.BooleanField(default=True)
    accepted = models.DateTimeField(null=True, blank=True)
    job = models.ForeignKey("jobs.Job", models.SET_NULL, null=True, blank=True, related_name="+")

    def __str__(self) -> str:
        return f"Завантаження {self.pk}"


class UploadRow(models.Model):
    """One work of an upload. It is settled once it has a submission or a refusal."""

    upload = models.ForeignKey(Upload, models.CASCADE, related_name="rows")
    position = models.PositiveIntegerField()
    place = models.TextField()
    # Surname, record book, variant and the like, as the file has them.
    person = models.JSONField()
    packed_answers = models.BinaryField()
    answer_count = models.PositiveIntegerField()
    issue = models.ForeignKey(
        "courses.Issue", models.CASCADE, null=True, blank=True, related_name="+"
    )
    submission = models.ForeignKey(
        Submission, models.CASCADE, null=True, blank=True, related_name="+"
    )
    repeated = models.BooleanField(default=False)
    refusal = models.TextField(blank=True)

    class Meta:
        ordering = ["position"]
        constraints = [
            models.UniqueConstraint(fields=["upload", "position"], name="one_row_a_place")
        ]

    def __str__(self) -> str:
        return self.place


class Regrade(models.Model):
    """Who would change if the works were marked again, and whether that was then done."""

    assignment = models.ForeignKey("courses.Assignment", models.CASCADE, related_name="regrades")
    created = models.DateTimeField(default=timezone.now)
    scheme_digest = models.CharField(max_length=64, blank=True)
    # The attempts previewed, each as [submission id, inputs digest].
    covered = models.JSONField(default=list)
    changes = models.JSONField(default=list)
    previewed = models.DateTimeField(null=True, blank=True)
    applied = models.DateTimeField(null=True, blank=True)

    def __str__(self) -> str:
        return f"Повторна перевірка {self.pk}"
