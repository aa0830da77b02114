"""Menus and breadcrumbs."""

from django import template
from django.urls import reverse
from django.utils.html import format_html

register = template.Library()


@register.simple_tag(takes_context=True)
def nav_link(context: template.Context, url_name: str, label: str, also_under: str = "") -> str:
    """A menu link, marked as current under its own address and the folders in `also_under`."""
    url = reverse(url_name)
    if context["request"].path.startswith((url, *(f"/{each}/" for each in also_under.split()))):
        return format_html('<a href="{}" aria-current="true">{}</a>', url, label)
    return format_html('<a href="{}">{}</a>', url, label)


@register.simple_block_tag
def breadcrumb_trail(content: str) -> str:
    """Wraps a page's breadcrumb items; a page with none gets no empty landmark."""
    if not content.strip():
        return ""
    return format_html('<nav aria-label="Шлях"><ol class="breadcrumbs">{}</ol></nav>', content)
