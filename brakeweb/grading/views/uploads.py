"""Uploading works: choose files, look at what was understood, accept."""

from typing import Any

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.core.paginator import Paginator
from django.db.models import Count
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_http_methods, require_POST

from brakeweb.accounts.roles import teacher_of
from brakeweb.courses.access import owned_assignment
from brakeweb.courses.refusal import Refusal
from brakeweb.grading.access import owned_upload
from brakeweb.grading.batches import tally
from brakeweb.grading.models import Upload
from brakeweb.grading.placing import place_rows
from brakeweb.grading.uploads import (
    accept_upload,
    ask_only_uploaded,
    discard_upload,
    lacking_steps,
    read_upload,
)
from brakeweb.grading.views.gradebook import PAGE_SIZE

RECENT_UPLOADS = 10


@login_required
@require_http_methods(["GET", "HEAD", "POST"])
def upload(request: HttpRequest, pk: int) -> HttpResponse:
    assignment, error = owned_assignment(request, pk), ""
    if request.method == "POST":
        try:
            stored = read_upload(assignment, request.FILES.getlist("files"), teacher_of(request))
            return redirect("grading:preview", stored.pk)
        except Refusal as refusal:
            error = str(refusal)
    recent = assignment.uploads.annotate(work_count=Count("rows")).defer("report").order_by("-pk")
    context = {"assignment": assignment, "error": error, "recent": recent[:RECENT_UPLOADS]}
    return render(request, "grading/upload.html", context)


@login_required
@require_http_methods(["GET", "HEAD", "POST"])
def preview(request: HttpRequest, pk: int) -> HttpResponse:
    """Before acceptance, what would be stored; after it, what became of each row."""
    stored = owned_upload(request, pk)
    if request.method == "POST":
        try:
            if "ask_only_uploaded" in request.POST and not stored.accepted:
                ask_only_uploaded(stored)
            add_students = "add_students" in request.POST
            return redirect(accept_upload(stored, teacher_of(request), add_students))
        except Refusal as refusal:
            messages.error(request, str(refusal))
    context = {"assignment": stored.assignment, "upload": stored, "report": stored.report}
    if stored.accepted:
        return render(request, "grading/uploaded.html", context | _outcome(request, stored))
    return render(request, "grading/preview.html", context | _forecast(request, stored))


@login_required
@require_POST
def discard(request: HttpRequest, pk: int) -> HttpResponse:
    stored = owned_upload(request, pk)
    try:
        discard_upload(stored)
        messages.info(request, "Завантаження скасовано, нічого не збережено.")
    except Refusal as refusal:
        messages.error(request, str(refusal))
    return redirect("grading:upload", stored.assignment_id)


def _forecast(request: HttpRequest, stored: Upload) -> dict[str, Any]:
    placements = place_rows(stored.assignment, list(stored.rows.defer("packed_answers")), True)
    placements.sort(key=lambda each: (not each.refusal, not each.notes))
    refused = sum(bool(each.refusal) for each in placements)
    return {
        "page": Paginator(placements, PAGE_SIZE).get_page(request.GET.get("page")),
        "taken": len(placements) - refused,
        "refused": refused,
        "newcomers": len({id(each.student) for each in placements if each.is_new}),
        "lacking": lacking_steps(stored, placements),
    }


def _outcome(request: HttpRequest, stored: Upload) -> dict[str, Any]:
    rows = stored.rows.select_related("submission", "issue__student").defer(
        "packed_answers", "submission__packed_answers"
    )
    paginator = Paginator(rows.order_by("-refusal", "position"), PAGE_SIZE)
    counts = tally(stored)
    return {
        "page": paginator.get_page(request.GET.get("page")),
        "waiting": paginator.count - sum(counts.values()),
        **counts,
    }
