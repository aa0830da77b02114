"""The answer form and the workbook upload. A refusal shows the numbers again."""

from collections.abc import Sequence

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST

from brakeweb.courses.refusal import Refusal
from brakeweb.grading.models import Answers, Source
from brakeweb.intake.form import answers_from_post, form_layout
from brakeweb.intake.limits import MAX_FILE_BYTES
from brakeweb.portal.checks import check_section, checks_left
from brakeweb.portal.handing_in import UnreadableAnswers, closing_reason, hand_in, read_own_file
from brakeweb.portal.models import SelfCheck
from brakeweb.portal.privacy import secret_page
from brakeweb.portal.views.pages import visited_issue
from brakeweb.portal.works import Work

SHOWN_PROBLEMS = 10


@secret_page
def answers(request: HttpRequest, secret: str, pk: int) -> HttpResponse:
    work = Work(visited_issue(request, secret, pk))
    if request.method != "POST":
        shown = request.GET.get("check", "")
        check = work.issue.self_checks.filter(digest=shown).first() if shown.isalnum() else None
        return _form(request, work, work.draft(), check=check)
    typed: Answers = {**answers_from_post(work.chain, request.POST)}
    url = reverse("portal:answers", args=[secret, pk])
    if section := request.POST.get("check"):
        try:
            check, _ = check_section(work, section, typed)
        except Refusal as refusal:
            return _form(request, work, typed, refusal, "Спробу не витрачено.")
        return redirect(f"{url}?check={check.digest}")
    if "hand_in" in request.POST:
        return _hand_in(request, work, typed, Source.STUDENT_FORM)
    work.save_draft(typed)
    messages.success(request, "Чернетку збережено. Це ще не здана робота.")
    return redirect(url)


@secret_page
@require_POST
def upload(request: HttpRequest, secret: str, pk: int) -> HttpResponse:
    work = Work(visited_issue(request, secret, pk))
    file = request.FILES.get("file")
    try:
        if file is None:
            raise Refusal("Виберіть файл.")
        read, problems = read_own_file(work, file.name or "", file.read(MAX_FILE_BYTES + 1))
    except Refusal as refusal:
        messages.error(request, f"Роботу не здано. {refusal}")
        return redirect("portal:work", secret, pk)
    if problems:
        doubt = Refusal("У файлі не все зрозуміло: перегляньте числа й натисніть «Здати роботу».")
        return _form(request, work, read, doubt, "Роботу не здано.", problems=problems)
    if "hand_in" in request.POST:
        return _hand_in(request, work, read, Source.STUDENT_FILE)
    work.save_draft(read)
    messages.success(request, "Числа з файлу перенесено у форму. Це ще не здана робота.")
    return redirect("portal:answers", secret, pk)


def _hand_in(request: HttpRequest, work: Work, typed: Answers, source: Source) -> HttpResponse:
    try:
        _, is_new = hand_in(work, typed, source)
    except Refusal as refusal:
        return _form(request, work, typed, refusal, "Роботу не здано.")
    messages.success(
        request, "Роботу здано." if is_new else "Роботу здано. Ці самі відповіді вже надходили."
    )
    if blanks := sum(cell not in typed for cell in work.asked):
        messages.warning(
            request,
            f"Не заповнено відповідей: {blanks} із {len(work.asked)}. За них балів немає; "
            "допишіть їх і здайте роботу ще раз.",
        )
    return redirect("portal:work", work.issue.student.secret, work.issue.assignment_id)


def _form(
    request: HttpRequest,
    work: Work,
    values: Answers,
    refusal: Refusal | None = None,
    outcome: str = "",
    check: SelfCheck | None = None,
    problems: Sequence[str] = (),
) -> HttpResponse:
    issue, left = work.issue, checks_left(work.issue)
    flagged = refusal.reasons if isinstance(refusal, UnreadableAnswers) else {}
    notices = {}
    if check:
        level = "warning" if check.step else "success"
        notices[check.section] = (level, f"{check.outcome} Залишилося самоперевірок: {left}.")
        flagged = {check.step: "перший хибний крок"} if check.step else {}
    context = {
        "student": issue.student,
        "assignment": issue.assignment,
        "issue": issue,
        "layout": form_layout(work.chain, work.asked, values, flagged, notices),
        "draft_key": f"issue-{issue.pk}-{issue.issued_at:%Y%m%d%H%M%S}",
        "checks_left": left,
        "can_check": issue.is_open and left > 0,
        "closed": "" if refusal else closing_reason(issue),
        "refusal": refusal,
        "outcome": outcome,
        "problems": problems[:SHOWN_PROBLEMS],
    }
    return render(request, "portal/answers.html", context)
