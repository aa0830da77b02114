"""Each reading and mistake, worked here by hand from the key, is named wherever it shows."""

from math import cos, floor, pi, radians, sqrt

import numpy as np
import pytest

from calculations.marking.explanations import explain, readings_of
from calculations.marking.marker import mark
from calculations.marking.scheme import Scheme
from calculations.marking.simulation import simulate
from tests.course.independent import PIECES, PINS, G
from tests.marking.cast import VARIANTS, all_chains, cells_with, chain_of, key_of, outcome
from variants.inputs import shipped_inputs

MILD_STEEL_BUCKLING = {90: 0.69, 100: 0.6, 110: 0.52, 120: 0.45, 130: 0.4, 140: 0.36, 150: 0.32}


def adjuster_b_over_a(task, key):
    if task.wagon.kind == "refrigerator":
        return "rig.composite.adjuster_force", (1.69 + 0.0231 * 15) * 400 / 260


def tank_drive_as_printed(task, key):
    if (task.wagon.kind, task.wagon.axles) == ("tank", 8):
        return "rig.cast_iron.adjuster_force", (1.69 + 0.0231 * 30) * (220 - 13 * 75 / 50) / 280


def no_cos(task, key):
    return "rig.composite.ratio_typical", key["rig.composite.ratio_typical"] / cos(radians(10))


def loaded_only(task, key):
    return "rig.composite.ratio_required", key["rig.composite.ratio_loaded"]


def springs_deducted(task, key):
    stroke = 160 if task.wagon.kind == "passenger" else 180
    springs = 1.54 + stroke * 0.00629 + key["rig.cast_iron.adjuster_force"]
    return "strength.piston_force", key["strength.piston_force"] - springs


def strut_first_guess(task, key):
    if force := key.get("strength.strut.force"):
        return "strength.strut.diameter", 2 * sqrt(force * 1000 / (pi * 145))


def strut_iterated(task, key):
    if force := key.get("strength.strut.force"):
        d = 40
        for _ in range(60):
            phi = np.interp(4 * 1195 / d, *zip(*MILD_STEEL_BUCKLING.items(), strict=True))
            d = (d + 2 * sqrt(force * 1000 / (pi * phi * 145))) / 2
        return ("strength.strut.diameter", d) if 4 * 1195 / d < 150 else None


def nearest_pin(task, key):
    return "strength.pin.standard", min(PINS, key=lambda d: abs(d - key["strength.pin.diameter"]))


def hanger_as_printed(task, key):
    return "strength.hanger.diameter", sqrt(key["strength.hanger.force"] * 1000 / (2 * pi * 145))


def axle_load_kn(task, key):
    cell = f"train.{task.wagon_types[0].key}.axle_load"
    return cell, key[cell] * G


def axle_load_kn__in_the_resistance_alone(task, key):
    return "train.wagon_resistance", 0.7 + (key["train.wagon_resistance"] - 0.7) / G


def full_axle_load(task, key):
    if "train.tank8.axle_load" in key:
        return "brake.axle_load.eight", key["train.tank8.axle_load"]


def braking_stretch(task, key):
    stretch = floor(key["train.length"] + key["result.distance"])
    return "track.grade", np.repeat(task.grades, PIECES)[:stretch].mean()


def shares_as_printed(task, key):
    first = task.wagon_types[0]
    return f"train.{first.key}.weight", key["train.weight"] * first.share / 100


def composed_weight(task, key):
    axles = dict.fromkeys(("four", "eight", "passenger"), 0)
    for each in task.wagon_types:
        group = {"tank8": "eight", "passenger": "passenger"}.get(each.key, "four")
        count = sum(key[f"train.{each.key}.{state}"] for state in ("loaded", "empty", "part"))
        axles[group] += count * each.axles
    tonnes = sum(count * key.get(f"brake.axle_load.{group}", 0) for group, count in axles.items())
    return "brake.coefficient", key["brake.shoe_force"] / (tonnes * G + key["train.loco_weight"])


def no_curve(task, key):
    return None if 0 in task.grades else ("track.curve", 0)


def service_not_reduced(task, key):
    if task.braking == "service":
        return "brake.design_coefficient", key["brake.design_coefficient"] / 0.8


def composite_not_halved(task, key):
    if task.shoes == "composite":
        return "brake.design_coefficient", key["brake.design_coefficient"] * 2


def loco_brakes_omitted(task, key):
    loco = task.locomotive.axles * task.locomotive.shoe_force * G
    return "brake.shoe_force", key["brake.shoe_force"] - loco


def autostop_delay_omitted(task, key):
    if task.braking == "autostop":
        return "distance.prep_time.50", key["distance.prep_time.50"] - 12


def wrong_axle_band(task, key):
    a, b = (10, 15) if key["train.axles"] <= 200 else (7, 10)
    delay = 12 if task.braking == "autostop" else 0
    return "distance.prep_time.50", a - b * key["track.total"] / key["distance.force.50"] + delay


def grade_sign(task, key):
    return "distance.retarding.50", key["distance.retarding.50"] - 2 * key["track.total"]


def wrong_shoe_friction(task, key):
    other = 0.27 * 150 / 350 if task.shoes == "composite" else 0.36 * 200 / 250
    return "distance.friction.50", other


def speed_not_mean(task, key):
    return "distance.loco_resistance.50", 2.4 + 0.011 * 50 + 0.00035 * 50**2


def factor_41_7(task, key):
    return "distance.step.50", 41.7 * (50**2 - 40**2) / key["distance.retarding.50"]


def plain_mean_grade(task, key):
    return "track.grade", sum(task.grades) / 8


def curve_formula(task, key):
    share = task.curve_length / key["train.length"]
    return "track.curve", 700 / task.curve_radius * max(share, 1)


def one_plate(task, key):
    return "strength.lever.moment", 2 * key["strength.lever.moment"]


def unit_slip(task, key):
    factor = (10, 100, 1000, G, 3.6, 0.1, 0.001, 1 / G)[task.variant % 8]
    return "train.weight", key["train.weight"] * factor


READINGS = (
    *(adjuster_b_over_a, tank_drive_as_printed, no_cos, loaded_only, springs_deducted),
    *(strut_first_guess, strut_iterated, nearest_pin, hanger_as_printed, axle_load_kn),
    *(axle_load_kn__in_the_resistance_alone, full_axle_load, braking_stretch, shares_as_printed),
    *(composed_weight, no_curve),
)
MISTAKES = (
    *(service_not_reduced, composite_not_halved, loco_brakes_omitted, autostop_delay_omitted),
    *(wrong_axle_band, grade_sign, wrong_shoe_friction, speed_not_mean, factor_41_7),
    *(plain_mean_grade, curve_formula, one_plate, unit_slip),
)


def code_of(way):
    return way.__name__.partition("__")[0].replace("_", "-")


def works_by(way):
    """The key down to the step worked this way, in each variant where the way shows."""
    works = []
    for variant in VARIANTS:
        key = key_of(variant)
        cell, number = way(shipped_inputs()[variant], key) or (None, None)
        if cell and abs(number / key[cell] - 1) > 0.0125 and round(key[cell], 1) != number:
            step_ids = list(chain_of(variant).steps)
            above = step_ids[: step_ids.index(chain_of(variant).cells[cell].step.id)]
            cells = (each for step in above for each in chain_of(variant).steps[step].cell_ids)
            answers = {each: key[each] for each in cells if each in key}
            works.append((variant, cell, {**answers, cell: float(number)}))
    assert works
    return works


@pytest.mark.parametrize("way", READINGS)
def test_a_reading_is_accepted_with_its_code_unless_the_teacher_refuses_it(way):
    code, works = code_of(way), works_by(way)
    for variant, cell, answers in works:
        marked = mark(chain_of(variant), answers)
        assert (variant, marked.score, *outcome(marked, cell)) == (variant, 100, "accepted", code)
    variant, cell, answers = works[0]
    refused = mark(chain_of(variant), answers, Scheme(refused_readings=(code,)))
    assert outcome(refused, cell) == ("wrong", code)


@pytest.mark.parametrize("way", MISTAKES)
def test_a_mistake_is_wrong_and_named(way):
    for variant, cell, answers in works_by(way):
        marked = mark(chain_of(variant), answers)
        assert (variant, *outcome(marked, cell)) == (variant, "wrong", code_of(way))
        assert cells_with(marked, "wrong") == [cell]
    assert explain(chain_of(variant), code_of(way)).hint


def test_the_readings_offered_to_the_teacher_are_those_of_the_method():
    offered = {reading.code for reading in readings_of(all_chains().values())}
    assert offered == set(map(code_of, READINGS))


@pytest.mark.parametrize("variant", [1, 19, 22, 35, 60, 70])
def test_a_way_carried_through_the_whole_work_gives_no_other_finding(variant):
    chain = chain_of(variant)
    for key, by_step in chain.ways.items():
        way = next(iter(by_step.values()))
        marked = mark(chain, simulate(chain, ways=[key]))
        found = {outcome(marked, cell) for cell in marked.steps}
        named = {("accepted" if way.kind == "reading" else "wrong", way.code)}
        assert found - {("correct", None), ("carried", None)} <= named, key
