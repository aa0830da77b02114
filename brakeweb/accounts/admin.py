"""The administrator's list of people: a name, a role and a password."""

from typing import Any

from django import forms
from django.contrib import admin
from django.contrib.auth.admin import UserAdmin
from django.contrib.auth.forms import AdminPasswordChangeForm, UserChangeForm, UserCreationForm
from django.contrib.auth.models import Group, User
from django.http import HttpRequest
from rest_framework.authtoken.admin import TokenAdmin  # noqa: F401 (registers TokenProxy)
from rest_framework.authtoken.models import TokenProxy

from brakeweb.accounts.roles import Role, role_of, set_role

admin.site.site_header = admin.site.site_title = "Автогальма"
admin.site.index_title = "Довідники й налаштування"
# Roles replace permission groups, and a token is for its owner's eyes only.
admin.site.unregister([User, Group, TokenProxy])

NAME_FIELDS = ("username", "last_name", "first_name", "email")


def role_field() -> forms.ChoiceField:
    return forms.ChoiceField(label="Роль", choices=Role.choices, initial=Role.TEACHER)


class NewPersonForm(UserCreationForm[User]):
    role = role_field()


class PersonForm(UserChangeForm[User]):
    role = role_field()

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.initial["role"] = role_of(self.instance)

    def clean(self) -> dict[str, Any]:
        super().clean()
        cleaned = self.cleaned_data
        administers = cleaned.get("role") == Role.ADMINISTRATOR and cleaned.get("is_active")
        others = User.objects.filter(is_superuser=True, is_active=True).exclude(pk=self.instance.pk)
        if not administers and not others.exists():
            raise forms.ValidationError("Це єдиний адміністратор. Спершу призначте іншого.")
        return cleaned


class NewPasswordForm(AdminPasswordChangeForm):  # type: ignore[type-arg]
    """Without the choice to switch the password off: there is no other way to log in."""

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields.pop("usable_password", None)


@admin.register(User)
class PersonAdmin(UserAdmin[User]):
    form = PersonForm
    change_password_form = NewPasswordForm
    add_form = NewPersonForm
    # Django's own template for this page adds a sentence that has no Ukrainian translation.
    add_form_template = None
    fieldsets = [(None, {"fields": (*NAME_FIELDS, "role", "is_active", "password")})]
    add_fieldsets = ((None, {"fields": (*NAME_FIELDS, "role", "password1", "password2")}),)
    list_display = (*NAME_FIELDS, "role", "is_active")
    list_filter = ("is_active",)

    @admin.display(description="Роль")
    def role(self, user: User) -> str:
        return role_of(user).label.partition(":")[0]

    def has_delete_permission(self, request: HttpRequest, obj: User | None = None) -> bool:
        # Marks and issued variants name their author, so a leaver is deactivated instead.
        return False

    def save_model(self, request: HttpRequest, obj: User, form: Any, change: bool) -> None:
        set_role(obj, form.cleaned_data["role"])
        super().save_model(request, obj, form, change)
