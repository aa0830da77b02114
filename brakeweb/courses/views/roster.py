"""Importing a roster, with a preview that stores nothing."""

from collections import Counter
from dataclasses import asdict

from django import forms
from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.core import signing
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST

from brakeweb.courses.access import owned_group
from brakeweb.courses.forms import refusal_shown_on
from brakeweb.courses.models import Group
from brakeweb.courses.roster import (
    Outcome,
    groups_named,
    import_roster,
    own_group,
    plan_import,
    read_given_roster,
    rows_of_group,
)
from brakeweb.intake.errors import Place
from brakeweb.intake.roster import RosterRow

SALT = "roster-preview"
SHOWN_ROWS = 500


class RosterForm(forms.Form):
    file = forms.FileField(
        label="Файл зі списком",
        required=False,
        allow_empty_file=True,
        help_text="xlsx, xls, ods або CSV, зокрема експорт учасників чи журналу з Moodle.",
    )
    text = forms.CharField(
        label="Або вставте список",
        required=False,
        strip=False,
        widget=forms.Textarea({"rows": 9, "placeholder": "Прізвище Ім’я По батькові 23-118"}),
        help_text="По студенту в рядку або таблиця, скопійована із заголовками.",
    )


@login_required
def roster(request: HttpRequest, pk: int) -> HttpResponse:
    group = owned_group(request, pk)
    form = RosterForm(request.POST, request.FILES) if request.method == "POST" else RosterForm()
    if form.is_valid():
        with refusal_shown_on(form):
            read = read_given_roster(form.cleaned_data["file"], form.cleaned_data["text"])
            problems = [str(problem) for problem in read.problems[:SHOWN_ROWS]]
            return _preview(request, group, read.rows, problems, own_group(group, read.rows))
    return render(request, "courses/roster.html", {"group": group, "form": form})


@login_required
@require_POST
def confirm(request: HttpRequest, pk: int) -> HttpResponse:
    group = owned_group(request, pk)
    try:
        stored, problems = signing.loads(request.POST.get("roster", ""), salt=SALT)
    except signing.BadSignature:
        messages.error(request, "Перегляд пошкоджено, нічого не змінено. Додайте список ще раз.")
        return redirect("courses:roster", pk)
    rows = [RosterRow(**{**row, "place": Place(**row["place"])}) for row in stored]
    chosen = request.POST.get("listed_group", "")
    if "save" not in request.POST:
        return _preview(request, group, rows, problems, chosen)
    counts = Counter(entry.outcome for entry in import_roster(group, rows_of_group(rows, chosen)))
    messages.success(
        request,
        f"Список збережено. Додано: {counts[Outcome.ADDED]}, оновлено: {counts[Outcome.UPDATED]}, "
        f"без змін: {counts[Outcome.UNCHANGED]}, пропущено: {counts[Outcome.SKIPPED]}.",
    )
    return redirect(group)


def _preview(
    request: HttpRequest, group: Group, rows: list[RosterRow], problems: list[str], chosen: str
) -> HttpResponse:
    entries = plan_import(group, rows_of_group(rows, chosen))
    counts = Counter(entry.outcome.value for entry in entries)
    context = {
        "group": group,
        "entries": entries[:SHOWN_ROWS],
        "unshown": max(len(entries) - SHOWN_ROWS, 0),
        "counts": {outcome: counts[outcome] for outcome in Outcome.values},
        "problems": problems,
        "listed_groups": groups_named(rows),
        "chosen": chosen,
        "left_out": len(rows) - len(entries),
        "roster": signing.dumps([list(map(asdict, rows)), problems], salt=SALT, compress=True),
    }
    return render(request, "courses/roster_preview.html", context)
