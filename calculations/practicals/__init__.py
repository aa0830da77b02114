"""The shorter works. Any module or package here that defines `PRACTICAL` is one."""

from functools import cache
from importlib import import_module
from pkgutil import iter_modules

from calculations.practicals.practical import Practical


@cache
def all_practicals() -> dict[str, Practical]:
    modules = (import_module(found.name) for found in iter_modules(__path__, f"{__name__}."))
    practicals = [module.PRACTICAL for module in modules if hasattr(module, "PRACTICAL")]
    by_key = {practical.key: practical for practical in practicals}
    if len(by_key) < len(practicals):
        raise KeyError("Two practicals have the same key.")
    return by_key
