import json
import shutil
from io import StringIO
from itertools import count

import pytest
from django.core.management import CommandError, call_command
from django.template import RequestContext, Template
from django.urls import reverse

from brakeweb.drawings.fem_section import fem_section
from brakeweb.jobs.models import Job
from brakeweb.jobs.queue import run_pending
from calculations.course.chain import course_chain
from variants.inputs import course_inputs
from variants.models import PartSizes

pytestmark = pytest.mark.django_db

PASSENGER = 42


@pytest.fixture(autouse=True)
def empty_cache(settings, tmp_path):
    settings.CACHE_DIR = tmp_path / "cache"


def fem(*arguments):
    output = StringIO()
    call_command("fem", *map(str, arguments), stdout=output)
    return output.getvalue()


def page(variant=PASSENGER):
    return reverse("drawings:finite_elements", args=[variant])


def correct_sizes(**sizes):
    row = PartSizes.objects.get(key="passenger")
    for name, size in sizes.items():
        setattr(row, name, size)
    row.save()


@pytest.mark.parametrize(
    ("variant", "parts"),
    [(9, ["lever", "strut"]), (6, ["lever"]), (PASSENGER, ["lever"])],
)
def test_json_has_converged_results_for_the_wagons_parts(variant, parts):
    results = json.loads(fem(variant, "--json"))

    assert list(results) == parts
    for part in results.values():
        assert set(part) == {
            *("peak_stress", "section_stress", "formula_stress"),
            *("displacement", "refinement_change"),
        }
        assert 0 < part["refinement_change"] < 0.02
        assert part["section_stress"] == pytest.approx(part["formula_stress"], rel=0.02)
        assert part["peak_stress"] > part["section_stress"]


def test_models_carry_the_forces_of_the_worked_example():
    results = json.loads(fem(1, "--json"))

    # One plate's moment is 5550.33 N·m at the middle hole, and half that mid-arm, 111 mm wide.
    lever = 5550.33e3 / 2 / (14 * 111**2 / 6)
    assert results["lever"]["section_stress"] == pytest.approx(lever, rel=0.02)
    assert results["strut"]["section_stress"] == pytest.approx(73_904.7 / 1963.5, rel=0.001)
    text = fem(1)
    assert "двовимірна" in text
    assert "стискає сила 73,90 кН" in text


def test_a_corrected_size_changes_the_result_at_once():
    before = json.loads(fem(PASSENGER, "--json"))["lever"]
    correct_sizes(lever_thickness=3 * 16)

    after = json.loads(fem(PASSENGER, "--json"))["lever"]
    assert after["peak_stress"] == pytest.approx(before["peak_stress"] / 3)
    assert "нижче за допустиме 145 МПа" in " ".join(fem(PASSENGER).split())


@pytest.mark.parametrize("typed", ["81", "0", "дев'ять", "9" * 5000])
def test_an_unknown_variant_is_refused(typed):
    with pytest.raises(CommandError, match="від 1 до 80"):
        fem(typed)


def test_sizes_that_make_no_model_are_explained(teacher_client):
    correct_sizes(lug_radius=21.2)

    with pytest.raises(CommandError, match="менше ніж 1 мм"):
        fem(PASSENGER)
    assert "менше ніж 1 мм" in teacher_client.get(page()).text


def test_page_leaves_the_solving_to_one_job(teacher_client, settings):
    first, second = teacher_client.get(page()), teacher_client.get(page())

    assert first.url == second.url == Job.objects.get().get_absolute_url()
    assert not settings.CACHE_DIR.exists()
    run_pending()
    html = teacher_client.get(first.url, follow=True).text
    assert "перевищує допустиме 145 МПа" in html
    assert "Рисунок 7 — Навантаження траверси" in html
    assert "Розпірка вертикальних" not in html

    shutil.rmtree(settings.CACHE_DIR)
    assert (
        teacher_client.get(page()).url == Job.objects.latest("pk").get_absolute_url() != first.url
    )


def test_page_works_when_the_cache_cannot_be_written(teacher_client, settings):
    settings.CACHE_DIR.write_text("a file where the folder should be")
    teacher_client.get(page())
    run_pending()

    assert "Напруження за Мізесом" in teacher_client.get(page()).text


def test_page_compares_typed_numbers(teacher_client):
    peak = json.loads(fem(PASSENGER, "--json"))["lever"]["peak_stress"]
    typed = {"fem.lever.peak_stress": f"{peak * 1.25:.3f}", "fem.lever.displacement": "<b>\0"}

    html = teacher_client.get(page(), typed).text

    assert ">+25,0<" in html
    assert "Не прочитано" in html
    assert "<b>" not in html


@pytest.mark.parametrize("route", ["drawings:finite_elements", "drawings:rigging_sheet"])
def test_only_teachers_see_existing_variants(client, teacher_client, route):
    assert client.get(reverse(route, args=[1])).url.startswith(reverse("accounts:login"))
    assert teacher_client.get(reverse(route, args=[81])).status_code == 404


def test_section_numbers_later_figures_alike_whether_solved_or_not(teacher):
    inputs = course_inputs(PASSENGER)

    def section(solve):
        figures, tables = count(1), count(1)
        html = fem_section(
            inputs,
            course_chain(inputs).reference,
            next_figure=figures.__next__,
            next_table=tables.__next__,
            viewer=None if solve else teacher,
        )()
        return html.count("<svg"), next(figures), next(tables)

    assert section(solve=False) == (0, 4, 2)
    assert Job.objects.get().owner == teacher
    assert section(solve=True) == section(solve=False) == (3, 4, 2)


def test_own_result_stands_beside_ours(rf, teacher):
    request = rf.get("/")
    request.user = teacher

    def fragment(opinions):
        context = {"inputs": course_inputs(PASSENGER).to_json(), "opinions": opinions}
        tag = Template("{% load finite_elements %}{% own_fem_result inputs opinions %}")
        return tag.render(RequestContext(request, context))

    assert not fragment({}).strip()
    assert "ще не розраховано" in fragment({"fem.lever.peak_stress": 98.8})
    run_pending()
    peak = json.loads(fem(PASSENGER, "--json"))["lever"]["peak_stress"]
    assert ">−50,0<" in fragment({"fem.lever.peak_stress": peak / 2})
