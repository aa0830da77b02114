"""One student: details, personal link, variant and allowances."""

from typing import Any

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.cache import add_never_cache_headers
from django.views.decorators.http import require_POST

from brakeweb.accounts.roles import teacher_of
from brakeweb.courses import students
from brakeweb.courses.access import owned_group, owned_issue, owned_student
from brakeweb.courses.forms import AllowanceForm, StudentForm, VariantForm, refusal_shown_on
from brakeweb.courses.issuing import (
    issue_variant,
    lacks_permission,
    offered_variants,
    withdraw_variant,
)
from brakeweb.courses.models import Issue, Student
from brakeweb.courses.refusal import Refusal
from brakeweb.practicals.links import solution_url
from variants.models import Variant


@login_required
def add(request: HttpRequest, pk: int) -> HttpResponse:
    group = owned_group(request, pk)
    form = StudentForm(request.POST or None, instance=Student(group=group))
    if form.is_valid():
        with refusal_shown_on(form):
            messages.success(request, f"Додано: {students.save_student(form.instance)}.")
            return redirect(group)
    context = {"group": group, "form": form}
    return render(request, "courses/add_student.html", context)


@login_required
def student(request: HttpRequest, pk: int) -> HttpResponse:
    form = StudentForm(request.POST or None, instance=owned_student(request, pk))
    if form.is_valid():
        with refusal_shown_on(form):
            students.save_student(form.instance)
            messages.success(request, "Дані збережено.")
            return redirect(form.instance)
    return _page(request, pk, form=form)


@login_required
@require_POST
def variant(request: HttpRequest, pk: int) -> HttpResponse:
    student = owned_student(request, pk)
    course, form = student.group.course, VariantForm(request.POST)
    if not form.is_valid():
        return _page(request, pk, variant_form=form)
    number, permission = form.cleaned_data["variant"], form.cleaned_data["permission"]
    marked_otherwise = student.issues.filter(assignment=course, submissions__isnull=False)
    needs_regrade = marked_otherwise.exclude(variant=number).exists()
    with refusal_shown_on(form):
        issue_variant(course, student, number, teacher_of(request), permission)
        messages.success(request, f"{student}: варіант {number}.")
        if needs_regrade:
            messages.warning(
                request,
                "Здані роботи перевірено за попереднім варіантом. "
                "Перевірити їх за новим можна з журналу.",
            )
        return redirect(student if "permission" in request.POST else student.group)
    return _page(request, pk, variant_form=form)


@login_required
@require_POST
def withdraw(request: HttpRequest, pk: int) -> HttpResponse:
    student = owned_student(request, pk)
    try:
        withdraw_variant(student.group.course, student)
    except Refusal as refusal:
        messages.error(request, str(refusal))
    else:
        messages.success(request, "Варіант скасовано: студент може вибрати його знову.")
    return redirect(student)


@login_required
@require_POST
def allowance(request: HttpRequest, pk: int) -> HttpResponse:
    issue = owned_issue(request, pk)
    form = _allowance_form(issue, request.POST)
    if not form.is_valid():
        return _page(request, issue.student_id, refused_allowance=form)
    issue.save(update_fields=list(form.fields))
    messages.success(request, "Особисті умови збережено.")
    return redirect(issue.student)


@login_required
@require_POST
def reset_link(request: HttpRequest, pk: int) -> HttpResponse:
    student = owned_student(request, pk)
    claimable = "claimable" in request.POST
    students.reset_link(student, claimable=claimable)
    advice = (
        "Нове студент отримає через посилання групи."
        if claimable
        else "Скопіюйте нове й передайте його студентові особисто."
    )
    messages.success(request, f"Старе посилання більше не діє. {advice}")
    return redirect(student)


@login_required
@require_POST
def remove(request: HttpRequest, pk: int) -> HttpResponse:
    student = owned_student(request, pk)
    student.delete()
    messages.success(request, f"Видалено з групи: {student}.")
    return redirect(student.group)


def _allowance_form(issue: Issue, data: Any = None) -> AllowanceForm:
    return AllowanceForm(data, instance=issue, auto_id=f"id_{issue.pk}_%s")


def _page(
    request: HttpRequest, pk: int, refused_allowance: AllowanceForm | None = None, **bound: Any
) -> HttpResponse:
    student = owned_student(request, pk)
    issues = list(student.issues.select_related("assignment", "variant").order_by("assignment"))
    own = next((issue for issue in issues if issue.variant_id), None)
    offered = offered_variants([student])[student.pk]
    allowances = {issue.pk: _allowance_form(issue) for issue in issues}
    if refused_allowance:
        allowances[refused_allowance.instance.pk] = refused_allowance
    initial = {"variant": own.variant_id, "permission": own.permission} if own else {}
    topics = Variant.objects.in_bulk(offered)
    context = {
        "student": student,
        "group": student.group,
        "link": request.build_absolute_uri(student.link_path),
        "offered": [topics[number] for number in offered],
        "course_issue": own,
        "lacks_permission": own and lacks_permission(own, offered),
        "works": [(each, allowances[each.pk], _solution_url(each)) for each in issues],
        "form": StudentForm(instance=student),
        "variant_form": VariantForm(initial=initial),
        **bound,
    }
    response = render(request, "courses/student.html", context)
    add_never_cache_headers(response)
    return response


def _solution_url(issue: Issue) -> str:
    if issue.variant_id:
        return reverse("solutions:reference", args=[issue.variant_id])
    return solution_url(issue.assignment.work, issue.inputs or {})
