"""Menus and breadcrumbs."""

from django import template
from django.urls import NoReverseMatch, reverse
from django.utils.html import format_html

register = template.Library()


@register.simple_tag(takes_context=True)
def nav_link(context: template.Context, url_name: str, label: str) -> str:
    """A menu link, marked as current on its own page and on the pages under it."""
    try:
        url = reverse(url_name)
    except NoReverseMatch:
        return ""
    if context["request"].path.startswith(url):
        return format_html('<a href="{}" aria-current="true">{}</a>', url, label)
    return format_html('<a href="{}">{}</a>', url, label)


@register.simple_block_tag
def breadcrumb_trail(content: str) -> str:
    """Wraps a page's breadcrumb items; a page with none gets no empty landmark."""
    if not content.strip():
        return ""
    return format_html('<nav aria-label="Шлях"><ol class="breadcrumbs">{}</ol></nav>', content)
