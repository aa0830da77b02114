"""The JSON of uploads, results, overrides, settings and regrades."""

import math
from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from brakeweb.grading.gradebook import FLAG_TITLES
from brakeweb.grading.models import Source
from brakeweb.grading.overrides import LONGEST_REASON, TEACHER_VERDICTS
from brakeweb.grading.syllabus import MOST_TOLERANCE, MOST_WEIGHT
from brakeweb.intake.limits import MAX_CELL_LENGTH
from calculations.marking.explanations import VERDICT_TITLES
from calculations.marking.scheme import PRESET_TITLES

Plain = serializers.Serializer[Any]
TYPED_SCHEMA = {"oneOf": [{"type": "string"}, {"type": "number"}]}


class Bounded(serializers.FloatField):
    """From zero to `most`. A plain FloatField lets NaN through its bounds."""

    def __init__(self, most: float, **options: Any) -> None:
        super().__init__(min_value=0, max_value=most, **options)

    def to_internal_value(self, data: Any) -> float:
        number = super().to_internal_value(data)
        if isinstance(data, bool) or math.isnan(number):
            self.fail("invalid")
        return number


@extend_schema_field(TYPED_SCHEMA)
class AsTyped(serializers.JSONField):
    def to_internal_value(self, data: Any) -> Any:
        if type(data) not in (str, int, float) or len(str(data)) > MAX_CELL_LENGTH:
            raise serializers.ValidationError("Потрібне число або короткий текст.")
        return data


@extend_schema_field(
    {
        "oneOf": [
            {"type": "string", "enum": list(PRESET_TITLES)},
            {"type": "array", "items": {"type": "string"}},
        ]
    }
)
class Asked(serializers.JSONField):
    def to_internal_value(self, data: Any) -> Any:
        if not isinstance(data, str | list) or not all(isinstance(each, str) for each in data):
            raise serializers.ValidationError("Потрібна назва набору або список кодів кроків.")
        return data


class MarkingSettingsSerializer(Plain):
    asked = Asked(help_text="Набір кроків або список їхніх кодів.")
    tolerance = Bounded(MOST_TOLERANCE, help_text="Частка: 0.01 означає 1 %.")
    carried_credit = Bounded(1, help_text="Частка бала за число, що випливає з помилки.")
    section_weights = serializers.DictField(child=Bounded(MOST_WEIGHT))
    step_weights = serializers.DictField(child=Bounded(MOST_WEIGHT))
    step_tolerances = serializers.DictField(child=Bounded(MOST_TOLERANCE))
    refused_readings = serializers.ListField(child=serializers.CharField())


class WorkFilesSerializer(Plain):
    file = serializers.ListField(child=serializers.FileField(allow_empty_file=True), min_length=1)
    add_students = serializers.BooleanField(
        default=True, help_text="Додати до групи студентів, яких немає у списку."
    )
    preview = serializers.BooleanField(
        default=False, help_text="Лише прочитати; перевірку починає uploads/{id}/accept."
    )


class UploadAcceptanceSerializer(Plain):
    add_students = serializers.BooleanField(default=True)


class FileProblemSerializer(Plain):
    file = serializers.CharField()
    row = serializers.IntegerField(allow_null=True)
    column = serializers.CharField()
    message = serializers.CharField()
    skipped = serializers.BooleanField()


class UploadRowSerializer(Plain):
    place = serializers.CharField()
    surname = serializers.CharField()
    record_book = serializers.CharField()
    variant = serializers.IntegerField(allow_null=True)
    answer_count = serializers.IntegerField()
    new_student = serializers.BooleanField(help_text="Лише до прийняття.")
    notes = serializers.ListField(child=serializers.CharField(), help_text="Лише до прийняття.")
    refusal = serializers.CharField(help_text="Чому роботу не прийнято; інакше порожній.")
    submission = serializers.IntegerField(allow_null=True)
    repeated = serializers.BooleanField(help_text="Ці відповіді вже було здано.")


class UploadSerializer(Plain):
    id = serializers.IntegerField()
    accepted_at = serializers.DateTimeField(allow_null=True)
    job = serializers.IntegerField(allow_null=True)
    columns = serializers.DictField(child=serializers.CharField())
    problem_count = serializers.IntegerField()
    problems = FileProblemSerializer(many=True)
    rows = UploadRowSerializer(many=True)


class StepResultSerializer(Plain):
    verdict = serializers.ChoiceField(list(VERDICT_TITLES))
    code = serializers.CharField(allow_null=True)
    value = serializers.FloatField(allow_null=True)
    reference = serializers.FloatField()
    expected = serializers.FloatField(allow_null=True)
    typed = AsTyped(allow_null=True)
    cause = serializers.CharField(allow_null=True, help_text="Помилка, з якої випливає число.")
    inconsistent = serializers.BooleanField()
    reason = serializers.CharField()


class WorkResultSerializer(Plain):
    id = serializers.IntegerField(help_text="Номер спроби (submission).")
    student = serializers.IntegerField()
    surname = serializers.CharField()
    record_book = serializers.CharField()
    variant = serializers.IntegerField(allow_null=True)
    score = serializers.FloatField()
    automatic_score = serializers.FloatField(help_text="Без рішень викладача.")
    section_scores = serializers.DictField(child=serializers.FloatField())
    first_wrong = serializers.CharField(allow_null=True)
    other_variant = serializers.IntegerField(allow_null=True)
    steps = serializers.DictField(child=StepResultSerializer())


class UploadResultsSerializer(Plain):
    count = serializers.IntegerField()
    next = serializers.URLField(allow_null=True)
    previous = serializers.URLField(allow_null=True)
    results = WorkResultSerializer(many=True)


class OverrideRecordSerializer(Plain):
    cell = serializers.CharField(help_text="Порожній для бала всієї роботи.")
    verdict = serializers.CharField()
    score = serializers.FloatField(allow_null=True)
    reason = serializers.CharField()
    author = serializers.CharField(source="author_name")
    created_at = serializers.DateTimeField(source="created")


class SubmissionSerializer(WorkResultSerializer):
    handed_in_by = serializers.ChoiceField(Source.values)
    created_at = serializers.DateTimeField()
    attempts = serializers.ListField(
        child=serializers.IntegerField(), help_text="Спроби студента; перша — чинна."
    )
    revision = serializers.IntegerField()
    latest_revision = serializers.IntegerField()
    inputs = serializers.DictField(help_text="Вихідні дані, за якими перевірено.")
    settings = MarkingSettingsSerializer()
    overrides = OverrideRecordSerializer(many=True)


class TeacherAnswersSerializer(Plain):
    student = serializers.IntegerField()
    answers = serializers.DictField(child=AsTyped(allow_null=True))


class OverrideSerializer(Plain):
    cell = serializers.CharField(required=False, help_text="Разом із verdict.")
    verdict = serializers.ChoiceField(
        TEACHER_VERDICTS, required=False, allow_null=True, help_text="null скасовує рішення."
    )
    score = Bounded(100, required=False, allow_null=True, help_text="null скасовує рішення.")
    reason = serializers.CharField(max_length=LONGEST_REASON)

    def validate(self, data: dict[str, Any]) -> dict[str, Any]:
        if data.keys() - {"reason"} not in ({"cell", "verdict"}, {"score"}):
            raise serializers.ValidationError("Потрібні або cell і verdict, або лише score.")
        return data


class WorkFlagSerializer(Plain):
    code = serializers.ChoiceField(list(FLAG_TITLES))
    text = serializers.CharField()


class GradebookLineSerializer(Plain):
    student = serializers.IntegerField()
    surname = serializers.CharField()
    first_name = serializers.CharField()
    record_book = serializers.CharField()
    variant = serializers.IntegerField(allow_null=True)
    submission = serializers.IntegerField(allow_null=True)
    attempts = serializers.IntegerField()
    score = serializers.FloatField(allow_null=True)
    section_scores = serializers.DictField(child=serializers.FloatField())
    first_wrong = serializers.CharField(allow_null=True)
    overridden = serializers.BooleanField()
    outdated = serializers.BooleanField(help_text="Правила або дані відтоді змінилися.")
    flags = WorkFlagSerializer(many=True)


class StumbleSerializer(Plain):
    key = serializers.CharField(help_text="Код кроку або помилки.")
    title = serializers.CharField()
    count = serializers.IntegerField(help_text="У скількох роботах.")


class StumblesSerializer(Plain):
    steps = StumbleSerializer(many=True)
    mistakes = StumbleSerializer(many=True)


class ScoreChangeSerializer(Plain):
    submission = serializers.IntegerField(source="submission.pk")
    surname = serializers.CharField(source="submission.issue.student.surname")
    score_before = serializers.FloatField()
    score_after = serializers.FloatField()
    verdicts_changed = serializers.IntegerField()


class RegradeSerializer(Plain):
    id = serializers.IntegerField()
    previewed_at = serializers.DateTimeField(allow_null=True)
    applied_at = serializers.DateTimeField(allow_null=True)
    changes = ScoreChangeSerializer(many=True)
