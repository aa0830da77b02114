"""A part's finite-element result in words, for the page, the PDF and the command."""

import math
from dataclasses import dataclass
from typing import Any

from brakeweb.drawings.brake import Brake
from brakeweb.drawings.fem_results import GENITIVES, TITLES, Parts, Results
from calculations.fem.parts import Lever, Part, Strut
from calculations.fem.plate import POISSON, YOUNG
from calculations.formulas.notation import format_number as number

METHOD = (
    "Модель двовимірна: плоский напружений стан, шестивузлові трикутні елементи, лінійно-пружна "
    f"сталь (E = {number(YOUNG / 1000)} ГПа, ν = {number(POISSON)}). Валик тисне на половину "
    "отвору за законом косинуса, без тертя; втулок не враховано. Розміри типові, з додатка В, а "
    "обриси деталей є припущенням. Тому результати можуть відрізнятися від отриманих на "
    "просторовій моделі з жорстко закріпленими отворами."
)
LOCAL_PEAK = "Це місцевий пружний пік: за ручним розрахунком напруження не перевищують допустимого."
HOLE_NAMES = {
    Lever: ("отвору штока", "середнього отвору", "отвору тяги"),
    Strut: ("отвору головки", "отвору головки"),
}


@dataclass(frozen=True)
class PartReport:
    title: str
    genitive: str
    error: str = ""
    shape: str = ""
    rows: tuple[tuple[str, str], ...] = ()  # a quantity with its unit, and its value
    passed: bool = False
    conclusion: str = ""
    pictures: tuple[tuple[str, str], ...] = ()  # SVG and caption


def reports(brake: Brake, parts: Parts, results: Results) -> list[PartReport]:
    return [
        _report(name, part, results[name], brake.allowed_stress) for name, part in parts.items()
    ]


def _report(name: str, part: Part, result: dict[str, Any], allowed: float) -> PartReport:
    title, genitive = TITLES[name], GENITIVES[name]
    if "error" in result:
        return PartReport(title, genitive, error=result["error"])
    is_lever = isinstance(part, Lever)
    plain = "за формулою (14)" if is_lever else "за формулою (23) при φ = 1"
    at_hole = "У перерізі А–А за формулою (14)" if is_lever else "Зминання отвору за формулою (19)"
    rows = (
        ("Найбільше напруження за Мізесом, МПа", number(result["peak_stress"], 1)),
        ("Допустиме напруження, МПа", number(allowed)),
        (
            "Нормальне напруження в перерізі I–I за моделлю, МПа",
            number(result["section_stress"], 1),
        ),
        (f"Те саме {plain}, МПа", number(result["formula_stress"], 1)),
        (f"{at_hole}, МПа", number(part.hole_formula_stress(), 1)),
        ("Найбільше переміщення, мм", number(result["displacement"], 3)),
        ("Елементів / вузлів", f"{result['elements']} / {result['nodes']}"),
        (
            "Зміна найбільшого напруження на дрібнішій сітці, %",
            number(result["refinement_change"] * 100, 2),
        ),
    )
    shown = "" if is_lever else " (показано одну головку)"
    pictures = (
        (result["pictures"]["mesh"], f"Сітка та навантаження {genitive}{shown}"),
        (result["pictures"]["stress"], f"Напруження за Мізесом у моделі {genitive}"),
        (result["pictures"]["displacement"], f"Переміщення в моделі {genitive}"),
    )
    return PartReport(
        title,
        genitive,
        shape=_lever_shape(part) if isinstance(part, Lever) else _strut_shape(part),
        rows=rows,
        passed=result["peak_stress"] <= allowed,
        conclusion=_conclusion(part, result, allowed),
        pictures=pictures,
    )


def _lever_shape(lever: Lever) -> str:
    widened = " (збільшено до ширини вушка)" if lever.modelled_width > lever.width else ""
    return (
        f"Розглянуто одну з двох пластин під половиною сил. Плечі {number(lever.arm_a, 0)} і "
        f"{number(lever.arm_b, 0)} мм, ширина {number(lever.modelled_width)} мм{widened}, товщина "
        f"{number(lever.thickness)} мм, отвори Ø{number(lever.lug_hole)} і "
        f"Ø{number(lever.middle_hole)} мм, радіус вушок {number(lever.lug_radius)} мм; краї "
        "між вушками й серединою прийнято прямими. Переріз I–I лежить посередині довшого плеча: "
        f"його ширина {number(lever.section_width, 1)} мм, згинальний момент "
        f"{number(lever.section_moment / 1000, 0)} Н·м. Переміщення відлічено від крайніх валиків."
    )


def _strut_shape(strut: Strut) -> str:
    return (
        f"Розпірку довжиною {number(strut.length)} мм стискає сила {number(strut.force / 1000, 2)}"
        f" кН. Прийнято дві плоскі головки {number(strut.head_width)} × "
        f"{number(strut.head_thickness)} мм з отворами Ø{number(strut.hole)} мм і плавні переходи "
        f"довжиною {number(strut.neck_length)} мм. Круглий стрижень Ø{number(strut.diameter)} мм "
        f"замінено смугою тієї самої ширини й площі, завтовшки {number(strut.shank_thickness, 1)}"
        " мм. Поздовжнього згину модель не враховує. Переміщення відлічено від лівого валика."
    )


def _conclusion(part: Part, result: dict[str, Any], allowed: float) -> str:
    peak, (x, y) = result["peak_stress"], result["peak_at"]
    gaps = [math.hypot(x - hole.x, y) - hole.radius for hole in part.holes]
    on_rim = min(gaps) < 1
    place = "на зовнішньому краї"
    if on_rim:
        place = f"на контурі {HOLE_NAMES[type(part)][gaps.index(min(gaps))]}"
    found = f"Найбільше напруження {number(peak, 1)} МПа виникає {place}"
    margin = f"на {number(abs(peak / allowed - 1) * 100, 1)} %"
    if peak <= allowed:
        return f"{found}. Воно {margin} нижче за допустиме {number(allowed)} МПа."
    text = f"{found}. Воно {margin} перевищує допустиме {number(allowed)} МПа."
    if isinstance(part, Lever):
        thickness = math.ceil(part.thickness * peak / allowed)
        text += f" Умову задовольнила б пластина завтовшки {thickness} мм."
    else:
        thickness = math.ceil(part.head_thickness * peak / allowed)
        text += f" Умову задовольнила б головка завтовшки {thickness} мм."
    if max(part.formula_stress(), part.hole_formula_stress()) > allowed:
        return f"{text} Типова деталь перевантажена і за ручним розрахунком."
    return f"{text} {LOCAL_PEAK}" if on_rim else text
