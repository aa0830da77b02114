"""The shipped tables against figures read from the guide."""

from collections import Counter

import pytest
from django.db import IntegrityError

from variants import models
from variants.inputs import all_course_inputs, course_inputs, shipped_inputs
from variants.loading import load_reference

pytestmark = pytest.mark.django_db


def test_the_database_and_the_files_give_the_same_80_variants():
    assert list(all_course_inputs()) == list(range(1, 81))
    assert all_course_inputs() == shipped_inputs()
    assert {number: course_inputs(number) for number in range(1, 81)} == shipped_inputs()


@pytest.mark.parametrize(
    ("number", "wagon"),
    [
        (1, ("covered", 4, 66, 22)),
        (5, ("gondola", 4, 71, 21.28)),
        (18, ("flat", 4, 72, 22)),
        (35, ("gondola", 8, 125, 45.17)),
        (42, ("passenger", 4, 5, 60.6)),
        (53, ("tank", 8, 92, 77)),
        (80, ("refrigerator", 4, 36, 48)),
    ],
)
def test_topics(number, wagon):
    found = course_inputs(number).wagon
    assert (found.kind, found.axles, found.capacity, found.tare) == wagon


def test_a_whole_row_of_table_a2():
    inputs = course_inputs(8)

    assert inputs.locomotive.series == "ВЛ80С"
    assert (inputs.design_speed, inputs.traction, inputs.ruling_grade) == (37.5, 521.7, 16)
    assert (inputs.initial_speed, inputs.braking, inputs.shoes) == (110, "emergency", "cast_iron")
    shares = {each.key: each.share for each in inputs.wagon_types}
    assert shares == {"hopper": 60, "dump": 20, "tank8": 20}
    assert (inputs.loaded_share, inputs.empty_share, inputs.part_share) == (50, 30, 20)
    assert inputs.grades == (0, 2, 4, 5, 3, 1, 2, 4)
    assert (inputs.curve_radius, inputs.curve_length) == (2200, 1200)


def test_table_a1_offers_every_variant_and_each_comes_first_once():
    first = Counter(cell.numbers[0] for cell in models.SelectionCell.objects.all())
    assert first == Counter(range(1, 81))


@pytest.mark.parametrize(
    ("series", "axles", "mass"),
    [("ВЛ23", 6, 138), ("ВЛ80К", 8, 184), ("ЧС7", 8, 172), ("2ТЕ116", 12, 276), ("ТЕМ7А", 8, 180)],
)
def test_table_g1(series, axles, mass):
    row = models.Locomotive.objects.get(pk=series)
    assert (row.axles, row.mass, row.mass_source) == (axles, mass, "guide")


def test_rigging_tables():
    arms = ("cast_iron_a", "cast_iron_b", "composite_a", "composite_b", "bogie_v", "bogie_g")
    rows = models.RiggingRow.objects.values_list(*arms)
    drives = models.AdjusterDrive.objects.values_list("cast_iron_z", "composite_z", "d", "e")

    assert rows.get(key="freight88") == (260, 400, 195, 465, 400, 160)
    assert rows.get(key="passenger48") == (350, 300, 230, 420, 230, 230)
    assert drives.get(key="freight4") == (140, 205, 400, 260)
    assert drives.get(key="gondola8") == (60, 120, 340, 160)


def test_what_the_guide_does_not_give_is_not_marked_as_the_guides():
    assert not models.Locomotive.objects.filter(length_source="guide").exists()
    assert not models.WagonType.objects.filter(length_source="guide").exists()
    assert not models.ShoeForce.objects.filter(source="guide").exists()
    assert not models.DistanceLimit.objects.filter(source="guide").exists()
    assert models.RiggingRow.objects.get(key="gondola4").bogie_g_source == "assumed"
    assert models.PartSizes.objects.get(key="passenger").eye_thickness_source == "assumed"


def test_loading_again_keeps_a_correction_and_restores_a_lost_row():
    models.Variant.objects.filter(pk=17).update(traction=490)
    models.DistanceLimit.objects.filter(train="freight", speed=90).delete()

    assert load_reference() == 1
    assert course_inputs(17).traction == 490
    assert models.DistanceLimit.objects.get(train="freight", speed=90).distance == 1060


def test_a_change_counts_at_once_however_it_was_made():
    assert course_inputs(17).locomotive.mass == all_course_inputs()[17].locomotive.mass == 276
    models.Locomotive.objects.filter(pk="2ТЕ116").update(mass=280)
    assert course_inputs(17).locomotive.mass == all_course_inputs()[17].locomotive.mass == 280


@pytest.mark.parametrize("number", [0, -1, 81, 10**30])
def test_an_unknown_variant(number):
    with pytest.raises(models.Variant.DoesNotExist):
        course_inputs(number)


@pytest.mark.parametrize(
    "change",
    [
        {"curve_radius": 0},
        {"braking": "sudden"},
        {"covered_share": 0, "refrigerator_share": 0, "passenger_share": 0},
    ],
)
def test_the_database_itself_refuses_nonsense(change):
    with pytest.raises(IntegrityError):
        models.Variant.objects.filter(pk=17).update(**change)


def test_inputs_cost_one_query_and_keep_their_types(django_assert_num_queries):
    with django_assert_num_queries(1):
        inputs = course_inputs(17)
    assert repr(inputs) == repr(shipped_inputs()[17])
