"""A student's own finite-element result beside the model's. For teachers' pages only."""

from collections.abc import Mapping
from typing import Any

from django import template

from brakeweb.accounts.roles import teacher_of
from brakeweb.drawings.brake import brake_of
from brakeweb.drawings.fem_results import parts_of, queue_solving, stored_results
from brakeweb.drawings.own_result import comparisons
from calculations.course.chain import course_chain
from calculations.course.inputs import CourseInputs

register = template.Library()


@register.inclusion_tag("drawings/_own_result.html", takes_context=True)
def own_fem_result(
    context: template.Context, inputs_json: Mapping[str, Any], opinions: Mapping[str, object]
) -> dict[str, Any]:
    """Renders nothing unless `opinions` has a fem.* id. Never solves: it starts a job."""
    if not comparisons(opinions, {}):
        return {}
    inputs = CourseInputs.from_json(inputs_json)
    parts = parts_of(brake_of(inputs, course_chain(inputs).reference))
    results = stored_results(parts)
    if results is None and "request" in context:
        queue_solving(parts, inputs.variant, teacher_of(context["request"]))
    return {
        "comparisons": comparisons(opinions, results or {}),
        "pending": results is None,
        "variant": inputs.variant,
    }
