"""Variant 4 as a separate implementation worked it."""

import json
from pathlib import Path

from django.urls import reverse

VALUES = json.loads((Path(__file__).parents[1] / "course/examples/variant-04.json").read_text())[
    "values"
]
AREA, VOLUME = "air.piston_area", "air.min_volume"


def typed_key(work):
    return {cell: str(VALUES[cell]).replace(".", ",") for cell in work.asked}


def url(work, name):
    return reverse(f"portal:{name}", args=[work.issue.student.secret, work.issue.assignment_id])


def set_terms(work, **terms):
    assignment = work.issue.assignment
    for name, value in terms.items():
        setattr(assignment, name, value)
    assignment.save()
