"""A wheelset's slide, derived from its rotation: the guide's (3.16)–(3.21) are lost.

The friction is a ratio of two linear functions of the rim's speed u, so the net force is
(A·u + B)/(b·u + c), and the time, M·∫du/force, has a closed form.
"""

import math

import numpy as np

from calculations.formulas.blocks import Curve, Plot, Point
from calculations.formulas.expressions import Expression, Number, Quantity, Values
from calculations.formulas.functions import absolute, cases, ln, otherwise, when
from calculations.formulas.notation import format_number
from calculations.formulas.outline import Outline
from calculations.practicals.inputs import Inputs
from calculations.practicals.practical import quantities
from calculations.practicals.thermal.materials import MATERIALS, Material

LOCKING_MARGIN = 1.2
DERIVED = "Формулу виведено; у методичних вказівках її немає."


def locking_force(inputs: Inputs) -> float:
    """The shoe force whose friction at the initial speed is a margin above the sliding wheel's."""
    material = MATERIALS[inputs["shoes"]]
    friction = material.speed_factor(Number(inputs["speed"])).evaluate({})
    sliding = inputs["slide_adhesion"] * inputs["axle_load"]
    wanted: float = LOCKING_MARGIN * sliding / (inputs["shoes_per_axle"] * friction)
    a, b, c = material.pressure_terms  # K·(aK + c)/(bK + c) = wanted
    linear = c - b * wanted
    return math.ceil(10 * (math.sqrt(linear**2 + 4 * a * c * wanted) - linear) / (2 * a)) / 10


def write_slide(work: Outline, inputs: Inputs) -> None:
    work.section("slide", "Заклинювання колісної пари (власне виведення)")
    work.text(
        "Колову швидкість u колісної пари в юзі змінює різниця двох сил: M·du/dt = ψ·q_0 − N·m(u). "
        "Тут m(u) — множник коефіцієнта тертя від швидкості, а N враховує залежність тертя від "
        "сили натиснення. Час є інтегралом цього рівняння від нуля до v_0. Швидкість вагона "
        "вважаємо сталою, тому час і шлях — оцінки зверху."
    )
    material = MATERIALS[inputs["shoes"]]
    load, force = quantities(work, "axle_load shoe_force")
    work.detail(
        *("slide.mass", "M", "Зведена обертова маса колісної пари", "т"),
        work["rotating_mass"] * load / 9.81,
        digits=4,
    )
    pressing = work.result(
        *("slide.pressing", "N", "Натиснення колодок із поправкою тертя на силу", "кН"),
        work["shoes_per_axle"] * force * material.pressure_factor(force),
        digits=2,
        main=True,  # the times are too sensitive to it for its rounding to go unseen
    )
    sliding, gripping = work["slide_adhesion"] * load, work["good_adhesion"] * load
    braking = pressing * material.speed_factor(work["speed"])
    at_rest = material.speed_terms[0] * pressing
    known = work.chain().reference.values

    work.heading("Заклинювання на ділянці з низьким зчепленням")
    if not (braking > sliding).holds(known):
        work.text(
            f"Гальмівна сила {format_number(braking.evaluate(known), 2)} кН не перевищує тертя "
            f"колеса в юзі {format_number(sliding.evaluate(known), 2)} кН: за такого натиснення "
            "колісна пара не заклинюється."
        )
        return
    _phase(work, material, "lock", "з", "заклинювання", sliding)

    work.heading("Розкручування на ділянці з високим зчепленням")
    if (gripping > at_rest).holds(known):
        _phase(work, material, "spin_up", "р", "розкручування", gripping)
    else:
        work.text(
            f"Сила зчеплення {format_number(gripping.evaluate(known), 2)} кН не перевищує тертя "
            f"колодок по нерухомих колесах {format_number(at_rest.evaluate(known), 2)} кН: "
            "колісна пара не розкрутиться, доки не відпустять гальмо."
        )
    work.figure(
        "slide", "Колова швидкість колісної пари в юзі", lambda values: _plot(material, values)
    )


def _phase(
    work: Outline, material: Material, name: str, mark: str, title: str, rail: Expression
) -> None:
    a, b, c = material.speed_terms
    pressing, v = quantities(work, "slide.pressing speed")

    def net(shoes: Expression, rails: Expression) -> Expression:
        return shoes - rails if name == "lock" else rails - shoes

    slope = work.detail(
        *(f"{name}.a", f"A_{mark}", f"Коефіцієнт рівняння {title}", ""),
        net(Number(3.6) * a * pressing, b * rail),
        digits=3,
    )
    level = work.detail(
        *(f"{name}.b", f"B_{mark}", f"Вільний член рівняння {title}", ""),
        c * net(a * pressing, rail),
        digits=1,
    )
    time = work.result(
        *(f"{name}.time", f"t_{mark}", f"Час {title}", "с"),
        _time_from_rest(material, work["slide.mass"], slope, level, v),
        digits=3,
        main=True,
        note=DERIVED,
    )
    work.result(f"{name}.path", f"S_{mark}", f"Шлях вагона за час {title}", "м", v * time, 1)


def _time_from_rest(
    material: Material, mass: Expression, slope: Expression, level: Expression, v: Expression
) -> Expression:
    """The time in which the rim's speed passes between zero and v, either way."""
    _, b, c = material.speed_terms
    growth = slope * v / level
    return cases(
        # The general form divides by the slope, which round inputs can make zero.
        when(absolute(growth) < 1e-4, mass * v * (b * v / 2 + c) / level),
        otherwise(mass * (b * v / slope + (c * slope - b * level) / slope**2 * ln(1 + growth))),
    )


def _plot(material: Material, values: Values) -> Plot:
    speed = values["speed"]
    speeds = np.linspace(0, speed, 60).tolist()
    curves, points = [], []
    for name, label in (("lock", "заклинювання"), ("spin_up", "розкручування")):
        if f"{name}.time" not in values:
            continue
        operands = (Quantity(id, "") for id in ("slide.mass", f"{name}.a", f"{name}.b", "speed"))
        formula, whole = _time_from_rest(material, *operands), values[f"{name}.time"]
        times = [formula.evaluate({**values, "speed": each}) for each in speeds]
        locking = name == "lock"
        curves.append(Curve(label, [whole - time for time in times] if locking else times, speeds))
        points.append(Point(f"{format_number(whole, 2)} с", whole, 0 if locking else speed))
    return Plot("Час t, с", "Колова швидкість u, м/с", tuple(curves), tuple(points))
