from typing import Any

from django.contrib.auth.backends import ModelBackend

from brakeweb.accounts.roles import is_department

REFERENCE_APPS = {"variants", "documents"}


class RoleBackend(ModelBackend):
    """Derives admin permissions from the role, so a new reference table needs no grant."""

    def has_module_perms(self, user_obj: Any, app_label: str) -> bool:
        return is_department(user_obj) and app_label in REFERENCE_APPS

    def has_perm(self, user_obj: Any, perm: str, obj: Any = None) -> bool:
        return self.has_module_perms(user_obj, perm.partition(".")[0])
