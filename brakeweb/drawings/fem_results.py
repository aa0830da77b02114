"""A variant's finite-element results: solved once, by a job when a page asks, and cached."""

import hashlib
import json
from collections.abc import Mapping
from dataclasses import asdict
from typing import Any

from django.contrib.auth.models import User
from django.urls import reverse

from brakeweb.documents.cache import cached_file, code_version, stored_file
from brakeweb.drawings.brake import Brake
from brakeweb.jobs.models import Job
from brakeweb.jobs.queue import JobResult, Progress, enqueue
from calculations.fem.parts import Lever, Part, Strut
from calculations.fem.plate import ModelError

CACHE_KIND = "finite-elements"
PART_TYPES: dict[str, type[Part]] = {"lever": Lever, "strut": Strut}
TITLES = {"lever": "Горизонтальний важіль", "strut": "Розпірка вертикальних важелів"}
GENITIVES = {"lever": "горизонтального важеля", "strut": "розпірки вертикальних важелів"}
PUBLIC_FIELDS = (
    "peak_stress",
    "section_stress",
    "formula_stress",
    "displacement",
    "refinement_change",
)

Parts = Mapping[str, Part]
# For each part: PUBLIC_FIELDS, "elements", "nodes", "peak_at" and "pictures"; or only "error".
Results = dict[str, dict[str, Any]]


def parts_of(brake: Brake) -> Parts:
    sizes = brake.sizes
    lever = Lever(
        piston_force=brake.piston_force * 1000 / 2,  # a lever is two plates
        arm_a=brake.arm_a,
        arm_b=brake.arm_b,
        width=sizes.lever_width,
        thickness=sizes.lever_thickness,
        middle_hole=sizes.lever_hole,
        lug_hole=sizes.lug_hole,
        lug_radius=sizes.lug_radius,
    )
    if brake.passenger_bogie:
        return {"lever": lever}
    return {"lever": lever, "strut": Strut(brake.lower_pin_force * 1000)}


def solved_results(parts: Parts) -> Results:
    """From the cache, or else solved here and now."""

    def build() -> bytes:
        return json.dumps({name: _result(name, part) for name, part in parts.items()}).encode()

    return dict(json.loads(cached_file(CACHE_KIND, parts, build)))


def stored_results(parts: Parts) -> Results | None:
    """Never solves."""
    if content := stored_file(CACHE_KIND, parts):
        return dict(json.loads(content))
    finished = Job.objects.filter(status=Job.Status.DONE, arguments__model_key=_key(parts))
    return next(filter(None, finished.values_list("data", flat=True)), None)


def queue_solving(parts: Parts, variant: int, owner: User) -> Job:
    """The job that is solving these parts for this person, started if there is none."""
    key = _key(parts)
    under_way = Job.objects.filter(
        owner=owner, status__in=Job.UNFINISHED, arguments__model_key=key, arguments__variant=variant
    )
    return under_way.first() or enqueue(
        solve_parts,
        owner=owner,
        title=f"Варіант {variant}: розрахунок методом скінченних елементів",
        model_key=key,
        variant=variant,
        parts={name: asdict(part) for name, part in parts.items()},
    )


def solve_parts(
    progress: Progress, *, model_key: str, variant: int, parts: Mapping[str, Mapping[str, float]]
) -> JobResult:
    """A job. It is found again by `model_key`."""
    models = {name: PART_TYPES[name](**sizes) for name, sizes in parts.items()}
    results = solved_results(models)
    # When the disk refuses the cache, the page takes the results from the job's own row.
    unsaved = {} if stored_file(CACHE_KIND, models) else results
    return JobResult(data=unsaved, url=reverse("drawings:finite_elements", args=[variant]))


def _key(parts: Parts) -> str:
    return "model-" + hashlib.sha256(f"{code_version()} {parts}".encode()).hexdigest()[:32]


def _result(name: str, part: Part) -> dict[str, Any]:
    # SciPy and scikit-fem load only when something is solved.
    from brakeweb.drawings.fem_pictures import pictures
    from calculations.fem.analysis import analyse

    try:
        analysis = analyse(part)
    except ModelError as error:
        return {"error": str(error)}
    return {
        "peak_stress": analysis.peak_stress,
        "section_stress": analysis.section_stress,
        "formula_stress": part.formula_stress(),
        "displacement": float(analysis.movement.max()),
        "refinement_change": analysis.refinement_change,
        "elements": len(analysis.field.mesh.elements),
        "nodes": len(analysis.field.mesh.nodes),
        "peak_at": analysis.peak_at,
        "pictures": pictures(part, analysis, GENITIVES[name]),
    }
