"""Every route that the URL resolver knows."""

import re
from dataclasses import dataclass

from django.urls import URLResolver, get_resolver

ARGUMENT = re.compile(r"<(?:\w+:)?(\w+)>|\^?\(\?P<(\w+)>[^)]*\)")
METHODS = ("GET", "POST", "PUT", "PATCH", "DELETE", "HEAD", "OPTIONS")


@dataclass(frozen=True)
class Route:
    name: str  # its pattern, if it has no name
    pattern: str
    api_methods: tuple[str, ...]  # a page does not declare its methods

    @property
    def is_api(self):
        return self.pattern.startswith("api/")

    @property
    def is_admin(self):
        return self.pattern.startswith("admin/")

    def address(self, arguments):
        filled = ARGUMENT.sub(lambda found: str(arguments[found[1] or found[2]]), self.pattern)
        return "/" + filled.rstrip("$")


def all_routes():
    return list(_routes(get_resolver().url_patterns, "", ""))


def _routes(entries, prefix, namespace):
    for entry in entries:
        pattern = prefix + str(entry.pattern)
        if isinstance(entry, URLResolver):
            inner = f"{namespace}{entry.namespace}:" if entry.namespace else namespace
            yield from _routes(entry.url_patterns, pattern, inner)
        else:
            view = getattr(entry.callback, "cls", None)
            methods = tuple(m for m in METHODS if m != "OPTIONS" and hasattr(view, m.lower()))
            yield Route(namespace + entry.name if entry.name else pattern, pattern, methods)
