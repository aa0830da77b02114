import io
import re
from random import Random

import pytest
from django.template.loader import render_to_string
from pypdf import PdfReader

from brakeweb.grading.findings import Findings
from brakeweb.grading.overrides import override_verdict
from brakeweb.grading.results import standing
from brakeweb.grading.review import review_context, review_pdf
from tests.grading.works import air, ask, hand_in, key


def test_a_root_error_is_told_with_its_own_formula_and_what_it_carried_into(issue):
    submission = hand_in(issue, air(pressure_abs="0,712", pressure="0,612"))

    (error,) = Findings(standing(submission)).errors

    entry = error.first
    assert (entry.cell, entry.typed) == ("air.pressure_abs", "0,712")
    assert entry.reference == entry.expected == f"{key()[entry.cell]:.4f}".replace(".", ",")
    assert [(step.id, count) for step, count in error.carried] == [("air.pressure", 1)]


def test_the_formula_holds_the_students_operands(issue):
    submission = hand_in(issue, air(pressure_abs="0,71234", pressure="0,9"))

    second = Findings(standing(submission)).errors[1]

    assert second.first.expected == "0,6123"
    assert "0,71234" in second.own_line


def test_typed_operands_print_without_a_binary_tail(issue):
    submission = hand_in(issue, air(piston_area="0,1257", pressure_abs="0,9"))

    lines = " ".join(each.own_line for each in Findings(standing(submission)).errors)

    assert "0,1257" in lines and not re.search(r"\d{9}", lines)


def test_a_known_mistake_down_a_column_is_one_finding(issue):
    ask(issue.assignment, ("distance.step",))
    cells = {c: v * 10 for c, v in key().items() if c.startswith("distance.step.")}

    (error,) = Findings(standing(hand_in(issue, cells))).errors

    assert (error.first.code, len(error.entries)) == ("factor-41-7", len(cells))
    assert "41,7" in error.taken_line


@pytest.mark.parametrize("seed", range(3))
def test_nonsense_in_any_step_can_be_told(issue, seed):
    random = Random(seed)
    factors = (0, -1, 1, 1, 0.09, 11, 1e-300, 1e300)
    answers = {cell: value * random.choice(factors) for cell, value in key().items()}

    findings = Findings(standing(hand_in(issue, answers)))

    assert len(findings.errors) > 20
    for entry in findings.entries.values():
        assert "formula" in findings.finding([entry]).own_line


def test_without_references_the_only_numbers_are_the_students_own(issue, teacher):
    ask(issue.assignment, "everything")
    answers = dict.fromkeys(list(key())[::2], "777,7") | {"air.charging_pressure": "777,7"}
    submission = hand_in(issue, answers)
    override_verdict(submission, ["air.piston_area"], "accepted", "треба 123,456", teacher)
    context = review_context(submission, with_reference=False)

    text = re.sub("<[^>]*>", " ", render_to_string("grading/review.html", context))

    # Scores, and the wording of steps and hints, which a student's form shows anyway.
    marked = context["work"].marked
    public = [str(each) for each in (marked.score, *marked.section_scores.values())]
    for entry in context["findings"].entries.values():
        public += [entry.step.title, entry.step.symbol, entry.reason, entry.title, entry.hint]
    allowed = set(re.findall(r"\d+,\d+", " ".join(public).replace(".", ",")))
    assert set(re.findall(r"\d+,\d+", text)) - allowed == {"777,7"}
    assert f"{key()['train.weight']:.0f}" not in text
    assert "Еталон" not in text


def test_the_pdf_with_references_has_them_and_keeps_markup_as_text(issue):
    issue.student.surname = "<b>Андрієнко</b>"
    submission = hand_in(issue, air(pressure="<i>0,9"))
    submission.issue = issue

    pages = PdfReader(io.BytesIO(review_pdf(submission, with_reference=True))).pages
    text = " ".join(page.extract_text() for page in pages)

    assert "<b>Андрієнко</b>" in text and "<i>0,9" in text
    assert f"{key()['air.pressure']:.4f}".replace(".", ",") in text
