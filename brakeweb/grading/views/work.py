"""One work: its errors, the teacher's overrides, and typing or correcting its answers."""

from typing import Any

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.http import require_http_methods

from brakeweb.accounts.roles import teacher_of
from brakeweb.courses.access import owned_issue
from brakeweb.courses.refusal import Refusal
from brakeweb.grading.access import owned_submission
from brakeweb.grading.basis import Basis
from brakeweb.grading.findings import Findings
from brakeweb.grading.forms import OverrideForm, ScoreForm
from brakeweb.grading.gradebook import Gradebook
from brakeweb.grading.models import Source, Submission
from brakeweb.grading.overrides import TEACHER_VERDICTS, override_score, override_verdict
from brakeweb.grading.results import WHOLE_WORK, Standing, standing
from brakeweb.grading.submissions import submit
from brakeweb.intake.form import answers_from_post, form_layout, unreadable_answers
from brakeweb.intake.vocabulary import cell_title
from brakeweb.practicals.links import solution_url
from calculations.formulas.solution import Unsolvable


@login_required
@require_http_methods(["GET", "HEAD", "POST"])
def work(request: HttpRequest, pk: int) -> HttpResponse:
    """A POST overrides the score."""
    submission = owned_submission(request, pk)
    form = ScoreForm(request.POST if request.method == "POST" else None, auto_id="score-%s")
    if form.is_valid():
        try:
            override_score(submission, author=teacher_of(request), **form.cleaned_data)
            messages.success(request, "Рішення збережено.")
            return redirect(submission)
        except Refusal as refusal:
            form.add_error(None, str(refusal))
    results = list(submission.results.defer("packed_marks"))
    named = {str(each.revision): each.revision for each in results}
    shown = standing(submission, named.get(request.GET.get("revision", "")))
    context = {
        **_work_context(submission, shown),
        **_neighbours(submission),
        "override_url": reverse("grading:override", args=[submission.pk]),
        "solution_url": _solution_url(submission, shown),
        "score_form": form,
        "score_decision": shown.decisions.get(WHOLE_WORK),
        "results": results,
        "attempts": submission.issue.submissions.defer("packed_answers"),
        "overrides": [
            (each, cell_title(shown.chain, each.cell) if each.cell in shown.chain.cells else "")
            for each in submission.overrides.order_by("-pk")
        ],
    }
    return render(request, "grading/work.html", context)


@login_required
@require_http_methods(["GET", "HEAD", "POST"])
def override(request: HttpRequest, pk: int) -> HttpResponse:
    """The verdict on the cells that the query names."""
    submission = owned_submission(request, pk)
    context = _work_context(submission, standing(submission))
    findings, cells = context["findings"], list(dict.fromkeys(request.GET.getlist("cell")))
    if not cells:
        return redirect(submission)
    if not all(cell in findings.entries for cell in cells):
        raise Http404
    form = OverrideForm(request.POST if request.method == "POST" else None)
    if form.is_valid():
        verdict, reason = form.cleaned_data["verdict"], form.cleaned_data["reason"]
        try:
            verdict = verdict if verdict in TEACHER_VERDICTS else ""
            override_verdict(submission, cells, verdict, reason, teacher_of(request))
            messages.success(request, "Рішення збережено.")
            return redirect(submission)
        except Refusal as refusal:
            form.add_error(None, str(refusal))
    finding = findings.finding([findings.entries[cell] for cell in cells])
    return render(request, "grading/override.html", {**context, "finding": finding, "form": form})


@login_required
@require_http_methods(["GET", "HEAD", "POST"])
def answers(request: HttpRequest, pk: int) -> HttpResponse:
    """Starts from the attempt that counts; saving makes another."""
    issue = owned_issue(request, pk)
    basis, current = Basis(issue.assignment), issue.submissions.first()
    variant = current.stated_variant if current else None
    try:
        chain = basis.chain(issue, variant)
    except Unsolvable as error:
        messages.error(request, str(error))
        return redirect("grading:gradebook", issue.assignment_id)
    earlier = values = current.answers if current else {}
    if request.method == "POST":
        values = dict(answers_from_post(chain, request.POST))
        # What the student left unreadable may stay so; a new slip of the pen may not.
        if all(values[cell] == earlier.get(cell) for cell in unreadable_answers(chain, values)):
            try:
                submission, created = submit(
                    issue, values, Source.TEACHER_FORM, teacher_of(request), variant
                )
            except Refusal as refusal:
                messages.error(request, str(refusal))
            else:
                told = "Роботу перевірено." if created else "Ці відповіді вже було перевірено."
                messages.success(request, told)
                return redirect(submission)
    asked = basis.scheme.asked_cells(chain)
    context = {
        "assignment": issue.assignment,
        "issue": issue,
        "current": current,
        "variant": variant or issue.variant_id,
        "layout": form_layout(chain, asked, values, unreadable_answers(chain, values)),
        "draft_key": f"teacher-{issue.pk}-{current.pk if current else 'new'}",
    }
    return render(request, "grading/answers.html", context)


def _work_context(submission: Submission, shown: Standing) -> dict[str, Any]:
    return {
        "assignment": submission.issue.assignment,
        "student": submission.issue.student,
        "submission": submission,
        "work": shown,
        "findings": Findings(shown),
        "with_reference": True,
        "can_override": shown.result.revision == submission.revision,
    }


def _solution_url(submission: Submission, shown: Standing) -> str:
    if shown.result.variant:
        return reverse("solutions:reference", args=[shown.result.variant])
    return solution_url(submission.issue.assignment.work, shown.result.inputs.content)


def _neighbours(submission: Submission) -> dict[str, Any]:
    book = Gradebook(submission.issue.assignment)
    line = book.handed_in.get(submission.pk)
    if line is None:
        return {}
    lines = list(book.handed_in.values())
    place = list(book.handed_in).index(submission.pk)
    return {
        "line": line,
        "previous": lines[place - 1] if place else None,
        "next": next(iter(lines[place + 1 :]), None),
    }
