import io
import json

import pytest
from django.core.management import CommandError, call_command
from django.urls import reverse

from calculations.practicals import all_practicals

# Command lines with only the inputs that each work must have, and a figure of its source.
LINES = [
    (
        "mixed-shoes speed=140 gross=64 composite_axles=3 cast_axles=1 "
        "delta_composite=0.2735 delta_cast=0.3647",
        *("distance_mixed", 1233),
    ),
    ("universal axle_load=245.3 speed=90 distance=950", "delta", 1.554),
    ("universal axle_load=245.3 speed=100 delta=1,903", "distance_back", 1024.9),
    ("required-force speed=100 grade=-6 gross=93 axles=4 distance=1200", "force", 475.4),
    ("disc-brake speed=44.4 weight=600 axles=4", "power", 297),
    ("thermal speed=27.8 distance=1200 shoes=cast_iron", "allowed_force", 120.9),
    (
        "thermal speed=27.8 distance=1200 grade=-6 axle_load=230 prep_time=7 shoes=composite",
        *("peak_rise", 187),
    ),
]


def run(line):
    out = io.StringIO()
    call_command("practical", *line.split(), stdout=out)
    return out.getvalue()


@pytest.mark.parametrize(("line", "step", "figure"), LINES)
def test_the_command_and_the_api_give_the_same_values(teacher_api, line, step, figure):
    printed = json.loads(run(f"{line} --json"))
    assert list(printed) == ["values"]
    assert printed["values"][step] == pytest.approx(figure, rel=0.003)

    key, *pairs = line.split()
    url, typed = reverse("api:practical", args=[key]), dict(pair.split("=") for pair in pairs)
    assert teacher_api.get(url, typed).json() == printed
    assert teacher_api.post(url, typed, format="json").json() == printed


def test_a_flag_may_stand_anywhere():
    assert run("disc-brake --json speed=40 weight=600") == run(
        "disc-brake speed=40 weight=600 --json"
    )


def test_without_a_flag_the_solution_is_text():
    assert "= 1,554 кН/т" in run("universal axle_load=245.3 speed=90 distance=950")


def test_without_inputs_the_command_describes_what_it_takes():
    assert [line.split()[0] for line in run("").splitlines()] == list(all_practicals())
    assert "Вага населеного вагона: від 100 до 2000 кН; обов’язково" in run("disc-brake")


def test_the_command_writes_a_pdf(db, tmp_path):
    run(f"universal axle_load=245.3 speed=90 distance=950 --pdf {tmp_path / 'work.pdf'}")
    assert (tmp_path / "work.pdf").read_bytes().startswith(b"%PDF")


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("drum speed=1", "Вкажіть одну з цих робіт"),
        ("--json", "Вкажіть одну з цих робіт"),
        ("universal --json", "не задано"),
        ("universal speed", "код=значення"),
        ("universal speed=90 speed=100", "двічі"),
        ("universal axle_load=245.3 speed=110 distance=950", "немає коефіцієнтів"),
    ],
)
def test_the_command_refuses_with_the_cause(line, cause):
    with pytest.raises(CommandError, match=cause):
        run(line)


def test_the_api_describes_each_work_well_enough_to_call_it(teacher_api):
    works = {work["key"]: work for work in teacher_api.get(reverse("api:practicals")).json()}
    assert list(works) == list(all_practicals())
    inputs = {each["id"]: each for each in works["universal"]["inputs"]}
    assert (inputs["speed"]["unit"], inputs["speed"]["is_required"]) == ("км/год", True)
    assert inputs["piston_diameter"]["default"] == "0,254"
    for key, work in works.items():
        solved = teacher_api.post(reverse("api:practical", args=[key]), work["example"], "json")
        assert solved.status_code == 200


def test_the_api_refuses_with_the_cause(teacher_api, client):
    url = reverse("api:practical", args=["required-force"])
    example = all_practicals()["required-force"].example
    faulty = teacher_api.post(url, {**example, "axles": [4]}, "json")
    assert (faulty.status_code, faulty.json()["errors"]) == (400, {"axles": ["це не число"]})
    assert "шлях підготовки" in teacher_api.get(url, {**example, "distance": 50}).json()["detail"]
    assert teacher_api.post(url, [1], "json").status_code == 400
    assert teacher_api.get(reverse("api:practical", args=["drum"])).status_code == 404
    assert client.get(url, example).status_code == 401
