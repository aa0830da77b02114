"""The final mark and its scale."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from brakeweb.courses.access import owned_group
from brakeweb.courses.final import final_marks, scale_of, set_marks, set_scale
from brakeweb.courses.final_forms import MarksForm, ScaleForm
from brakeweb.courses.forms import refusal_shown_on
from brakeweb.courses.scale import PART_TITLES

STUDENTS_A_PAGE = 100


@login_required
def final(request: HttpRequest, pk: int) -> HttpResponse:
    group = owned_group(request, pk)
    scale = scale_of(group)
    page = Paginator(final_marks(group), STUDENTS_A_PAGE).get_page(request.GET.get("page"))
    form = MarksForm(request.POST or None, list(page), scale)
    if form.is_valid():
        with refusal_shown_on(form):
            set_marks(group, form.changes())
            messages.success(request, "Бали збережено.")
            return redirect(request.get_full_path())
    context = {
        "group": group,
        "assignment": group.course,
        "form": form,
        "page": page,
        "scale": scale,
        "parts": [(PART_TITLES[part], scale.points[part]) for part in scale.teacher_parts],
    }
    return render(request, "courses/final.html", context)


@login_required
def scale(request: HttpRequest, pk: int) -> HttpResponse:
    group = owned_group(request, pk)
    form = ScaleForm(request.POST or None, scale_of(group))
    if form.is_valid():
        with refusal_shown_on(form):
            set_scale(group, form.scale())
            messages.success(request, "Шкалу збережено.")
            return redirect("courses:final", pk)
    context = {"group": group, "assignment": group.course, "form": form}
    return render(request, "courses/scale.html", context)
