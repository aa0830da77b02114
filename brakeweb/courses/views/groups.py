"""The list of groups, and a group's name and personal data."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.db.models import Count
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST, require_safe

from brakeweb.accounts.roles import teacher_of
from brakeweb.courses.access import owned_group, owned_groups
from brakeweb.courses.forms import EraseForm, GroupForm, refusal_shown_on
from brakeweb.courses.groups import create_group, name_group
from brakeweb.courses.models import Group
from brakeweb.courses.personal_data import erase_group, export_group
from brakeweb.courses.students import reset_group_link
from brakeweb.downloads import download


@login_required
def groups(request: HttpRequest) -> HttpResponse:
    form = GroupForm(request.POST or None)
    if form.is_valid():
        with refusal_shown_on(form):
            return redirect(create_group(teacher_of(request), form.cleaned_data["name"]))
    listed = owned_groups(request).annotate(size=Count("students")).order_by("name")
    context = {"groups": listed.prefetch_related("assignments"), "form": form}
    return render(request, "courses/groups.html", context)


@login_required
def settings(request: HttpRequest, pk: int) -> HttpResponse:
    group = owned_group(request, pk)
    form = GroupForm(request.POST or None, initial={"name": group.name})
    if form.is_valid():
        with refusal_shown_on(form):
            name_group(group, form.cleaned_data["name"])
            messages.success(request, "Назву збережено.")
            return redirect("courses:group_settings", pk)
        group.refresh_from_db()
    return _settings_page(request, group, form, EraseForm())


@login_required
@require_POST
def erase(request: HttpRequest, pk: int) -> HttpResponse:
    group = owned_group(request, pk)
    form = EraseForm(request.POST)
    if form.is_valid() and form.cleaned_data["confirmation"].casefold() != group.name.casefold():
        form.add_error("confirmation", "Назва не збігається, тому нічого не видалено.")
    if form.is_valid():
        with refusal_shown_on(form):
            erase_group(group)
            messages.success(request, f"Групу {group.name} і всі її дані видалено.")
            return redirect("courses:groups")
    return _settings_page(request, group, GroupForm(initial={"name": group.name}), form)


def _settings_page(
    request: HttpRequest, group: Group, form: GroupForm, erase_form: EraseForm
) -> HttpResponse:
    context = {"group": group, "form": form, "erase_form": erase_form}
    return render(request, "courses/group_settings.html", context)


@login_required
@require_safe
def export(request: HttpRequest, pk: int) -> HttpResponse:
    group = owned_group(request, pk)
    return download(export_group(group), f"Дані групи {group.name}.json")


@login_required
@require_POST
def reset_link(request: HttpRequest, pk: int) -> HttpResponse:
    group = owned_group(request, pk)
    reset_group_link(group)
    messages.success(request, "Посилання групи замінено. Особисті посилання студентів чинні.")
    return redirect("courses:terms", group.course.pk)
