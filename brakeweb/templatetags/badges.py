"""Badges for verdicts and for the sources of reference data."""

from django import template
from django.utils.html import format_html

from calculations.course.inputs import SOURCE_TITLES
from calculations.marking.explanations import VERDICT_TITLES

register = template.Library()


@register.filter
def verdict_title(verdict: str) -> str:
    return VERDICT_TITLES[verdict]


@register.simple_tag
def verdict_badge(verdict: str) -> str:
    return format_html('<span class="badge verdict-{}">{}</span>', verdict, VERDICT_TITLES[verdict])


@register.simple_tag
def source_badge(source: str) -> str:
    return format_html('<span class="badge source-{}">{}</span>', source, SOURCE_TITLES[source])
