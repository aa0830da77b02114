"""Addresses of the calculator for given inputs."""

from django.urls import reverse

from calculations.practicals import all_practicals
from calculations.practicals.inputs import Inputs


def solution_url(work: str, inputs: Inputs, page: str = "practicals:calculator") -> str:
    """Defaults stay out of it, so that they follow when the teacher changes another input."""
    query = {
        id: wanted.typed(inputs[id])
        for id, wanted in all_practicals()[work].inputs.items()
        if id in inputs and not wanted.is_default(inputs)
    }
    return reverse(page, args=[work], query=query)
