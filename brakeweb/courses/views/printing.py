"""Printing, for a group's teacher and for the department."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.db.models import Count
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST, require_safe

from brakeweb.accounts.roles import teacher_of
from brakeweb.courses import printing
from brakeweb.courses.access import printable_assignment, printable_group, printable_groups
from brakeweb.courses.forms import BlankFormsForm
from brakeweb.courses.refusal import Refusal
from brakeweb.documents.models import Department
from brakeweb.downloads import download


@login_required
@require_safe
def overview(request: HttpRequest) -> HttpResponse:
    return _overview(request, BlankFormsForm())


def _overview(request: HttpRequest, blank_form: BlankFormsForm) -> HttpResponse:
    groups = printable_groups(request).annotate(size=Count("students")).order_by("name", "pk")
    context = {
        "groups": groups.select_related("owner").prefetch_related("assignments"),
        "blank_form": blank_form,
        "department": Department.current(),
    }
    return render(request, "courses/printing.html", context)


@login_required
@require_safe
def blank_forms(request: HttpRequest) -> HttpResponse:
    form = BlankFormsForm({"count": request.GET.get("count", "1")})
    if not form.is_valid():
        return _overview(request, form)
    return download(printing.blank_forms_pdf(form.cleaned_data["count"]), "Бланки.pdf", inline=True)


@login_required
@require_POST
def all_variants(request: HttpRequest) -> HttpResponse:
    return redirect(printing.start_all_variants(teacher_of(request), "with_data" in request.POST))


@login_required
def assignment(request: HttpRequest, pk: int) -> HttpResponse:
    assignment, user = printable_assignment(request, pk), teacher_of(request)
    if request.method == "POST":
        try:
            return redirect(
                printing.start_group_sheets(assignment, user, "with_data" in request.POST)
            )
        except Refusal as refusal:
            messages.error(request, str(refusal))
    group = assignment.group
    context = {
        "assignment": assignment,
        "group": group,
        "is_owner": group.owner_id == user.pk,
        "waiting": group.students.exclude(issues__assignment=assignment).count(),
    }
    return render(request, "courses/assignment_print.html", context)


@login_required
@require_safe
def register(request: HttpRequest, pk: int) -> HttpResponse:
    group = printable_group(request, pk)
    return download(printing.group_register_pdf(group), f"Реєстр {group.name}.pdf", inline=True)


@login_required
@require_safe
def grade_sheet(request: HttpRequest, pk: int) -> HttpResponse:
    group = printable_group(request, pk)
    return download(printing.grade_sheet_pdf(group), f"Відомість {group.name}.pdf", inline=True)
