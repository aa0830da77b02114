"""The works that can be assigned: the course project and the practicals."""

import json
from collections.abc import Mapping
from functools import lru_cache
from typing import Any

from calculations.course.chain import course_chain
from calculations.course.inputs import CourseInputs
from calculations.formulas.chain import Chain
from calculations.practicals import all_practicals

COURSE = "course"


def work_titles() -> dict[str, str]:
    practicals = {key: practical.title for key, practical in all_practicals().items()}
    return {COURSE: "Курсовий проєкт", **practicals}


def chain_for(work: str, inputs: Mapping[str, Any]) -> Chain:
    """The chain of a work for inputs as they are stored."""
    if work == COURSE:
        return course_chain(CourseInputs.from_json(inputs))
    return _practical_chain(work, json.dumps(inputs, sort_keys=True))


@lru_cache(maxsize=256)
def _practical_chain(work: str, inputs: str) -> Chain:
    return all_practicals()[work].chain(json.loads(inputs))
