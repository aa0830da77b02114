"""A second implementation of the course project, with default choices only.

It follows the method line by line and shares no code with the chain, so that each checks the other.
"""

from math import cos, floor, pi, radians, sin, sqrt

import numpy as np

G = 9.81
COS_ALPHA = cos(radians(10))
BENDING, SHEAR, BEARING = 145, 85, 150  # Ст.3, MPa
PIECES = (350, 200, 270, 350, 180, 400, 250, 340)
RESERVOIRS = (0.008, 0.012, 0.024, 0.038, 0.055, 0.078, 0.1, 0.11, 0.135)
PINS = (20, 23, 26, 30, 32, 36, 45, 50)
BUCKLING = {90: 0.69, 100: 0.6}
LUG_RATIOS = (0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8)
LUG_HOLE = (5.13, 3.89, 3.35, 3.12, 3.10, 3.25, 3.64)
LUG_RIM = (0.34, 0.72, 1.37, 2.49, 4.49, 8.48, 18.2)
MODES = {"loaded": (0.4, 180), "medium": (0.28, 180), "empty": (0.16, 150)}


def solve(inputs):
    """Step id -> value for one variant."""
    values = {}
    air(inputs.wagon, values)
    bogie = rigging(inputs, values)
    strength(inputs.wagon, bogie, values)
    stock = train(inputs, values)
    braking(inputs, stock, values)
    return values


def by_key(rows, key):
    return next(row for row in rows if row.key == key)


def mode_of(shoes, payload_per_axle):
    if shoes == "composite":
        return "empty" if payload_per_axle <= 6 else "medium"
    if payload_per_axle < 3:
        return "empty"
    return "medium" if payload_per_axle <= 6 else "loaded"


def tare_class(tare):
    return 53 if tare >= 53 else 48 if tare >= 48 else 42


def air(wagon, v):
    diameter, dead_volume = (0.4, 0.0025) if wagon.axles == 8 else (0.356, 0.0022)
    charge = 0.51 if wagon.kind == "passenger" else 0.53
    area = v["air.piston_area"] = pi * diameter**2 / 4
    v["air.min_volume"] = 0.78 * area
    volume = v["air.reservoir"] = min(size for size in RESERVOIRS if size >= 0.78 * area)
    v["air.pressure_abs"] = ((charge + 0.1) * volume + 0.1 * dead_volume) / (
        volume + dead_volume + area * 0.18
    )
    v["air.pressure"] = v["air.pressure_abs"] - 0.1


def rigging(inputs, v):
    wagon = inputs.wagon
    passenger = wagon.kind == "passenger"
    if passenger:
        row_key, drive_key, pairs, eta = f"passenger{tare_class(wagon.tare)}", None, 8, 0.9
    elif wagon.kind == "refrigerator":
        row_key, drive_key, pairs, eta = "refrigerator71", None, 8, 0.9
    elif wagon.axles == 8:
        row_key, drive_key, pairs, eta = "gondola8", "gondola8", 8, 0.8
    elif wagon.kind == "gondola":
        row_key, drive_key, pairs, eta = "gondola4", "gondola4", 4, 0.95
    elif wagon.kind == "hopper":
        row_key, drive_key, pairs, eta = "gondola4", "gondola4", 4, 0.8
    elif wagon.kind == "flat" or wagon.capacity + wagon.tare >= 81.5:
        row_key, drive_key, pairs, eta = "freight88", "freight4", 4, 0.95
    else:
        row_key, drive_key, pairs, eta = "freight75", "freight4", 4, 0.95
    row = by_key(inputs.rigging_rows, row_key)
    factor = (row.bogie_v + row.bogie_g) / row.bogie_g if drive_key else row.bogie_v / row.bogie_g
    gross = v["rig.gross_weight"] = (wagon.capacity + wagon.tare) * G
    tare = v["rig.tare_weight"] = wagon.tare * G

    for shoes in ("cast_iron", "composite"):
        iron = shoes == "cast_iron"
        a, b = getattr(row, f"{shoes}_a"), getattr(row, f"{shoes}_b")
        if passenger:
            delta_loaded = delta_empty = 0.7 if iron else 0.29
            full = empty = (0.38, 160)
        else:
            delta_loaded, delta_empty = (0.4, 0.6) if iron else (0.215, 0.29)
            full, empty = MODES[mode_of(shoes, wagon.capacity / wagon.axles)], MODES["empty"]
        long_squeeze = passenger or (wagon.kind == "gondola" and wagon.axles == 8)
        spring = 1.69 + 0.0231 * ((40 if long_squeeze else 30) if iron else 15)
        if drive_key:
            drive = by_key(inputs.adjuster_drives, drive_key)
            z = getattr(drive, f"{shoes}_z")
            adjuster = spring * (b / a - z / a * (drive.d + drive.e) / drive.d)
        else:
            adjuster = spring * a / b
        rod_loaded, rod_empty = (
            1000 * pressure * v["air.piston_area"] * 0.98 - (1.54 + stroke * 0.00629 + adjuster)
            for pressure, stroke in (full, empty)
        )
        typical = a / b * factor * pairs * COS_ALPHA
        needed = gross * delta_loaded / (typical * eta) + 1.54 + full[1] * 0.00629 + adjuster
        ratio_loaded = gross * delta_loaded / (rod_loaded * eta)
        ratio_empty = tare * delta_empty / (rod_empty * eta)
        required = min(ratio_loaded, ratio_empty)
        a_over_b = required / (factor * pairs * COS_ALPHA)
        found = {
            "allowed_loaded": gross * delta_loaded,
            "allowed_empty": tare * delta_empty,
            "adjuster_force": adjuster,
            "rod_force_loaded": rod_loaded,
            "rod_force_empty": rod_empty,
            "ratio_typical": typical,
            "cylinder_required": sqrt(4000 * needed / (pi * full[0] * 0.98)),
            "ratio_loaded": ratio_loaded,
            "ratio_empty": ratio_empty,
            "ratio_required": required,
            "arm_a": (a + b) * a_over_b / (1 + a_over_b),
            "arm_b": (a + b) / (1 + a_over_b),
        }
        v.update({f"rig.{shoes}.{name}": value for name, value in found.items()})
    return row, factor


def strength(wagon, bogie, v):
    row, factor = bogie
    passenger_bogie = wagon.kind in ("passenger", "refrigerator")
    t, d2, d1, hanger = (16, 50, 42, 36) if passenger_bogie else (14, 45, 40, 25)
    radius = 40 if wagon.kind == "covered" else 32
    if passenger_bogie:
        eye_d, eye_t, eye_r = 42, 28, 32.5
    elif wagon.kind == "tank" and wagon.axles == 4:
        eye_d, eye_t, eye_r = 40, 25, 27.5
    else:
        eye_d, eye_t, eye_r = 40, 30, 32.5
    a, b = v["rig.cast_iron.arm_a"], v["rig.cast_iron.arm_b"]

    # Newtons and millimetres from here on.
    piston = (0.38 if wagon.kind == "passenger" else 0.4) * v["air.piston_area"] * 1e6 * 0.98
    rod, tie = piston * a / b, piston * (a + b) / b
    shoe = rod * factor * COS_ALPHA / 2
    moment = 0.5 * piston * a
    lug = max(piston, rod) / 2
    roots = np.roots([1, 0, -6 * moment / (t * BENDING), -(d2**3)])
    pin = (tie * (25 + t + 2 - 25 / 2) / (0.4 * BENDING)) ** (1 / 3)
    standard_pin = min(size for size in PINS if size >= pin)
    k_hole = np.interp(d1 / (2 * radius), LUG_RATIOS, LUG_HOLE)
    k_rim = np.interp(d1 / (2 * radius), LUG_RATIOS, LUG_RIM)
    eye_shape = (4 * eye_r**2 + eye_d**2) / (4 * eye_r**2 - eye_d**2)
    found = {
        "piston_force": piston / 1000,
        "rod_force": rod / 1000,
        "tie_force": tie / 1000,
        "beam_force": rod * factor / 1000,
        "shoe_force": shoe / 1000,
        "lever.moment": moment / 1000,
        "lever.width": max(root.real for root in roots if abs(root.imag) < 1e-9),
        "lug.force": lug / 1000,
        "lug.bearing": 4 * lug / (pi * t * d1),
        "lug.shear": lug / (2 * t * (radius - d1 / 2)),
        "lug.hole_stress": k_hole * lug / ((2 * radius - d1) * t),
        "lug.rim_stress": k_rim * 2 * lug / (pi * d1 * t),
        "lug.thickness": 4 * lug / (pi * d1 * BEARING),
        "lug.radius": (lug + t * d1 * SHEAR) / (2 * t * SHEAR),
        "rod.diameter": sqrt(4 * rod / (pi * BENDING)),
        "eye.stress": rod / (eye_d * eye_t) * eye_shape,
        "tie.width": tie / (BENDING * 25) + sqrt(6 * tie * 50 / (BENDING * 25)),
        "pin.diameter": pin,
        "pin.standard": standard_pin,
        "pin.shear": 4 * tie / (2 * pi * standard_pin**2),
        "hanger.force": 0.27 * shoe / 1000,
        "hanger.stress": 0.27 * shoe / (2 * pi * hanger**2 / 4),
        "hanger.diameter": sqrt(2 * 0.27 * shoe / (pi * BENDING)),
    }
    if passenger_bogie:
        found["traverse.moment"] = shoe * 167 / 1000
        found["traverse.width"] = sqrt(6 * shoe * 167 / (25 * BENDING))
    else:
        strut = rod * row.bogie_v / row.bogie_g
        phi = np.interp(4 * 1195 / 50, list(BUCKLING), list(BUCKLING.values()))
        l1, l2, h, h1, half_span, half_length = 758.9, 845, 375.3, 108, 1517 / 2, 1607 / 2
        alpha, gamma = radians(2 + 34 / 60), radians(63 + 38 / 60)
        beta = pi / 2 - gamma
        inertia, beam_area, string_area, strut_area = 5.61e4, 616, pi * 33**2 / 4, 1000
        unit = (
            2 * l1 * half_span**2 * sin(beta) ** 2 / (3 * inertia)
            + 2 * l1 * cos(alpha + beta) ** 2 / beam_area
            + 2 * l2 / string_area
            + 4 * cos(gamma) ** 2 * h / strut_area
        )
        load = (
            half_span * sin(beta) * l1 * shoe * (3 * half_length - half_span) / (3 * inertia)
            + 4 * shoe * h1 * cos(gamma) / strut_area
        )
        string = load / unit
        found |= {
            "strut.force": strut / 1000,
            "strut.slenderness": 4 * 1195 / 50,
            "strut.buckling": phi,
            "strut.stress": strut / (pi * 50**2 / 4 * phi),
            "strut.diameter": 2 * sqrt(strut / (pi * phi * BENDING)),
            "beam.string_force": string / 1000,
            "beam.string_stress": string / string_area,
            "beam.axial_force": string * cos(alpha + beta) / 1000,
        }
    v.update({f"strength.{name}": float(value) for name, value in found.items()})


def train(inputs, v):
    """Returns the train as (type, its share, tare, payload, count) for each state of load."""
    wagon, loco, speed = inputs.wagon, inputs.locomotive, inputs.design_speed
    total_share = sum(kind.share for kind in inputs.wagon_types)
    loads = {"loaded": inputs.loaded_share, "empty": inputs.empty_share, "part": inputs.part_share}
    types = []
    for kind in inputs.wagon_types:
        masses = wagon if (kind.kind, kind.axles) == (wagon.kind, wagon.axles) else kind
        types.append((kind, kind.share / total_share, masses.capacity, masses.tare))

    loco_weight = v["train.loco_weight"] = loco.mass * G
    loco_resistance = v["train.loco_resistance"] = 1.9 + 0.01 * speed + 0.0003 * speed**2
    resistance = 0
    for kind, share, capacity, tare in types:
        q = v[f"train.{kind.key}.axle_load"] = (capacity + tare) / kind.axles
        resistance += share * (0.7 + (30 + speed + 0.025 * speed**2) / (10 * q))
    v["train.wagon_resistance"] = resistance
    weight = v["train.weight"] = (
        1000 * inputs.traction - (loco_resistance + inputs.ruling_grade) * loco_weight
    ) / (resistance + inputs.ruling_grade)

    stock = []
    for kind, share, capacity, tare in types:
        v[f"train.{kind.key}.weight"] = weight * share
        for state, payload in (("loaded", capacity), ("empty", 0), ("part", 0.3 * capacity)):
            exact = loads[state] / sum(loads.values()) * weight * share / ((payload + tare) * G)
            count = v[f"train.{kind.key}.{state}"] = floor(exact + 0.5)
            stock.append((kind, share, tare, payload, count))
    v["train.wagons"] = sum(count for *_, count in stock)
    v["train.axles"] = sum(kind.axles * count for kind, *_, count in stock)
    length = sum(kind.length * count for kind, *_, count in stock) + loco.length + 10
    v["train.length"] = length
    v["track.grade"] = sum(i * s for i, s in zip(inputs.grades, PIECES, strict=True)) / sum(PIECES)
    v["track.curve"] = 700 / inputs.curve_radius * min(1, inputs.curve_length / length)
    v["track.total"] = v["track.grade"] + v["track.curve"]
    return stock


def braking(inputs, stock, v):
    loco, shoes = inputs.locomotive, inputs.shoes
    weight, loco_weight, grade = v["train.weight"], v["train.loco_weight"], v["track.total"]
    forces = {(row.stock, row.mode): row.force for row in inputs.shoe_forces if row.shoes == shoes}
    tonnes = loco.axles * loco.shoe_force
    shares, masses, axles = {}, {}, {}
    for kind, share, tare, payload, count in stock:
        if kind.kind == "passenger":
            group, force = "passenger", forces["passenger", f"tare_{tare_class(tare)}"]
        else:
            group = "eight" if kind.axles == 8 else "four"
            table = "refrigerator" if kind.kind == "refrigerator" else "freight"
            force = forces[table, mode_of(shoes, payload / kind.axles)]
        tonnes += kind.axles * force * count
        shares[group] = shares.get(group, 0) + share / 3  # each type comes once a state of load
        masses[group] = masses.get(group, 0) + (tare + payload) * count
        axles[group] = axles.get(group, 0) + kind.axles * count

    v["brake.shoe_force"] = tonnes * G
    coefficient = v["brake.coefficient"] = tonnes * G / (weight + loco_weight)
    v["brake.per_100t"] = coefficient * 100 * G
    coefficient *= (0.8 if inputs.braking == "service" else 1) * (
        0.5 if shoes == "composite" else 1
    )
    v["brake.design_coefficient"] = coefficient
    for group in shares:
        v[f"brake.axle_load.{group}"] = masses[group] / axles[group]

    if shares.get("passenger", 0) > 0.5 + 1e-9:
        base, slope = 4, 5
    elif v["train.axles"] <= 200:
        base, slope = 7, 10
    elif v["train.axles"] <= 300:
        base, slope = 10, 15
    else:
        base, slope = 12, 18
    delay = 12 if inputs.braking == "autostop" else 0
    terms = {"four": (3, 0.1, 0.0025), "eight": (6, 0.038, 0.0021), "passenger": (8, 0.18, 0.003)}

    def friction(speed):
        if shoes == "composite":
            return 0.36 * (speed + 150) / (2 * speed + 150)
        return 0.27 * (speed + 100) / (5 * speed + 100)

    end = actual = elapsed = hardest = 0
    for start in [*range(10, inputs.initial_speed, 10), inputs.initial_speed]:
        mean = (start + end) / 2
        force = 1000 * coefficient * friction(start)
        prep_time = base - slope * grade / force + delay
        mean_force = 1000 * coefficient * friction(mean)
        wagons = 0
        for group, share in shares.items():
            a, b, c = terms[group]
            wagons += share * (0.7 + (a + b * mean + c * mean**2) / v[f"brake.axle_load.{group}"])
        idle = 2.4 + 0.011 * mean + 0.00035 * mean**2
        resistance = (wagons * weight + idle * loco_weight) / (weight + loco_weight)
        retarding = mean_force + resistance + grade
        step = 500 * (start**2 - end**2) / (120 * retarding)
        deceleration = (start**2 - end**2) / (2 * 3.6**2 * step)
        interval = (start - end) / (3.6 * deceleration)
        actual += step
        elapsed += interval
        hardest = max(hardest, deceleration)
        found = {
            "distance.friction": friction(start),
            "distance.force": force,
            "distance.prep_time": prep_time,
            "distance.prep_distance": 0.278 * start * prep_time,
            "distance.mean_friction": friction(mean),
            "distance.mean_force": mean_force,
            "distance.wagon_resistance": wagons,
            "distance.loco_resistance": idle,
            "distance.resistance": resistance,
            "distance.retarding": retarding,
            "distance.step": step,
            "distance.actual": actual,
            "distance.total": actual + 0.278 * start * prep_time,
            "time.deceleration": deceleration,
            "time.step": interval,
            "time.total": elapsed,
        }
        v.update({f"{name}.{start}": value for name, value in found.items()})
        end = start
    v["result.distance"] = v[f"distance.total.{inputs.initial_speed}"]
    v["result.time"] = elapsed + prep_time
    v["result.max_deceleration"] = hardest
