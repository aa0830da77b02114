import re

from django.template.loader import render_to_string

from brakeweb.intake.form import FormGrid, answers_from_post, form_layout, unreadable_answers
from calculations.course.chain import course_chain
from tests.intake.files import small_chain
from variants.inputs import shipped_inputs


def rendered(**options):
    layout = form_layout(small_chain(), **options)
    context = {"layout": layout, "draft_key": "test", "can_check": True}
    return render_to_string("intake/_answer_form.html", context)


def names(html):
    return re.findall(r'<(?:input|select) [^>]*name="([^"]+)"', html)


def test_results_are_asked_in_order_with_the_choices_folded_away():
    html = rendered()
    assert names(html) == [
        *("air.bore", "air.steel", "air.spare", "air.area", "air.force", "fem.peak"),
        *("stop.step.20", "stop.time.20", "stop.step.10", "stop.time.10"),
    ]
    assert " open>" not in html
    assert re.findall(r'name="check" value="(\w+)"', html) == ["air", "stop"]


def test_no_computed_value_is_shown():
    # By hand: the area is 0.0995, the adopted area 0.136, the force 39.8, the steps 796 and 398.
    assert not re.search(r"0[.,]099|0[.,]136|39[.,][78]|79[56]|39[78]", rendered())


def test_an_answer_that_is_not_asked_for_is_kept():
    html = rendered(asked={"air.area"}, values={"air.half": 0.05, "air.force": None})
    assert names(html)[3:] == ["air.area", "air.half", "fem.peak"]
    assert 'value="0,05"' in html


def test_a_declared_choice_is_unfolded_and_selected_however_it_was_typed():
    html = rendered(values={"air.steel": "ст.5", "air.bore": "300"})
    assert re.findall(r"selected>([^<]+)", html) == ["300", "Ст.5"]
    assert " open>" in html


def test_typed_markup_stays_text_and_messages_point_at_their_fields():
    answers = answers_from_post(
        small_chain(),
        {
            "air.area": '"><b>\x00',
            "air.force": " ",
            "air.steel": "Ст.3",
            "stop.time.10": "1,2,3",
            "x": "1",
        },
    )
    assert set(answers) == {"air.area", "air.steel", "stop.time.10"}
    assert "\x00" not in answers["air.area"]
    html = rendered(values=answers, messages=unreadable_answers(small_chain(), answers))
    assert "<b>" not in html
    flagged = ["air.area", "stop.time.10"]
    assert re.findall(r'aria-describedby="message-([^"]+)"', html) == flagged
    assert re.findall(r' id="message-([^"]+)"', html) == flagged


def test_the_guide_s_tables_keep_their_columns_and_ask_for_each_number_once():
    layout = form_layout(course_chain(shipped_inputs()[4]))
    entries = [
        each for section in layout.sections for part in section.parts for each in part.entries
    ]
    grids = [each for each in entries if isinstance(each, FormGrid)]
    assert [(grid.caption[:11], 1 + len(grid.head)) for grid in grids] == [
        ("Таблиця Д.1", 17),
        ("Таблиця Е.1", 7),
    ]
    asked = names(render_to_string("intake/_answer_form.html", {"layout": layout}))
    assert len(asked) == len(set(asked))
