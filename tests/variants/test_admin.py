import pytest
from django.contrib import admin
from django.urls import reverse

from calculations.course.chain import course_chain
from tests.conftest import client_of
from variants import models
from variants.inputs import course_inputs
from variants.loading import FILES, load_reference


@pytest.fixture
def staff(department):
    return client_of(department)


def page_of(row):
    key = admin.utils.quote(row.pk)
    return reverse(f"admin:variants_{row._meta.model_name}_change", args=[key])


def edit(client, row, **changes):
    """Send the row's form back with these changes, and return what it complains of."""
    form = client.get(page_of(row)).context["adminform"].form
    filled = {field.name: field.value() for field in form if field.value() is not None}
    response = client.post(page_of(row), filled | changes)
    row.refresh_from_db()
    if response.status_code == 302:
        return ""
    errors = response.context["adminform"].form.errors
    return " ".join(message for messages in errors.values() for message in messages)


@pytest.mark.parametrize("model", FILES)
def test_staff_open_every_table_and_a_teacher_none(staff, teacher_client, model):
    listing = reverse(f"admin:variants_{model._meta.model_name}_changelist")

    assert staff.get(listing).status_code == 200
    assert edit(staff, model.objects.first()) == ""
    assert teacher_client.get(listing).status_code == 302


def test_a_correction_changes_the_key_and_survives_loading(staff):
    weight = course_chain(course_inputs(17)).reference.values["train.weight"]
    variant = models.Variant.objects.get(pk=17)

    assert edit(staff, variant, traction="490,5", grade_1="−2") == ""
    load_reference()

    assert (course_inputs(17).traction, course_inputs(17).grades[0]) == (490.5, -2)
    assert course_chain(course_inputs(17)).reference.values["train.weight"] < weight
    assert "дотична сила тяги, кН: 506" in staff.get(page_of(variant)).text


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"covered_share": 0, "hopper_share": 0, "passenger_share": 0}, "немає вагонів"),
        ({"loaded_share": 0, "empty_share": 0, "part_share": 0}, "немає вагонів"),
        ({"curve_radius": 0}, "від 50 до 20000"),
        ({"traction": 1}, "не зрушить"),
        ({f"grade_{piece}": -60 for piece in range(1, 9)}, "не зупин"),
        ({"locomotive": "ЧС7"}, "ЧС7 треба заповнити «довжина, м» і «натиснення"),
        ({"traction": "nan"}, "число"),
        ({"traction": "1e999"}, "число"),
        ({"initial_speed": "9" * 40}, "від 10 до 200"),
    ],
)
def test_a_bad_variant_is_refused_with_its_cause(staff, changes, cause):
    before = course_inputs(1)
    assert cause in edit(staff, models.Variant.objects.get(pk=1), **changes)
    assert course_inputs(1) == before


@pytest.mark.parametrize(
    ("model", "key", "changes", "cause"),
    [
        (models.Locomotive, {"pk": "ВМЕ1"}, {"length": ""}, "ВМЕ1 треба заповнити «довжина, м»"),
        (models.AdjusterDrive, {"key": "gondola8"}, {"composite_z": 1500}, "Варіанти 13, 35, 50"),
        (models.PartSizes, {"key": "tank"}, {"lug_hole": 70}, "Отвір не вміщується"),
        (models.SelectionCell, {"letters": "К", "digit": 7}, {"first": 28}, "мають бути різними"),
    ],
)
def test_a_bad_edit_of_another_table_is_refused(staff, model, key, changes, cause):
    before = model.objects.values().get(**key)
    assert cause in edit(staff, model.objects.get(**key), **changes)
    assert model.objects.values().get(**key) == before


def test_a_variant_broken_already_does_not_block_other_corrections(staff):
    models.Variant.objects.filter(pk=1).update(traction=1)
    assert edit(staff, models.Locomotive.objects.get(pk="ВМЕ1"), length=13) == ""


def test_a_changed_value_loses_its_source_and_regains_it_when_put_back(staff):
    row = models.Locomotive.objects.get(pk="ВЛ23")

    edit(staff, row, mass=140)
    assert (row.mass_source, row.length_source) == ("corrected", "public")

    edit(staff, row, mass=138)
    assert row.mass_source == "guide"


def test_the_editor_may_name_the_source(staff):
    row = models.Locomotive.objects.get(pk="М62")
    edit(staff, row, length="17,55", length_source="public")
    assert (row.length, row.length_source) == (17.55, "public")


@pytest.mark.parametrize("model", [model for model in FILES if model.source_fields])
def test_every_number_of_a_marked_table_is_under_one_mark(model):
    numbers = {
        field.name
        for field in model._meta.fields
        if field.get_internal_type() in ("FloatField", "PositiveSmallIntegerField")
    }
    marked = [name for names in model.source_fields.values() for name in names]
    assert sorted(marked) == sorted(numbers - set(model.key_fields))


def test_only_an_added_locomotive_can_be_deleted(staff):
    added = {"series": "ДС3", "axles": 4, "mass": 90, "length": 17, "mass_source": "public"}
    staff.post(reverse("admin:variants_locomotive_add"), added)
    assert models.Locomotive.objects.get(pk="ДС3").length_source == "corrected"

    for series in ("ДС3", "ЧС7"):
        staff.post(reverse("admin:variants_locomotive_delete", args=[series]), {"post": "yes"})
    assert [row.pk for row in models.Locomotive.objects.filter(pk__in=["ДС3", "ЧС7"])] == ["ЧС7"]
