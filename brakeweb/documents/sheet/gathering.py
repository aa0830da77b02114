"""The second page's values, taken from the steps that the key is worked from.

Only constants and the tables behind a default are printed, never a value that the key computes.
"""

from dataclasses import asdict

from brakeweb.documents.sheet.entries import entries_of
from brakeweb.documents.sheet.omitted import SOURCE_MARKS, DataTable, OmittedData
from calculations.course import tables
from calculations.course.chain import course_chain
from calculations.course.design import HEAVY_CAR_TARE, MIDDLE_CAR_TARE, design_of
from calculations.course.inputs import SHOE_TITLES, CourseInputs
from calculations.formulas.chain import Chain
from calculations.formulas.expressions import Number, Operation
from calculations.formulas.notation import format_number
from calculations.formulas.permitted import Options
from calculations.formulas.solution import Unsolvable
from calculations.formulas.steps import Role, Step
from calculations.formulas.typesetting import formula_text
from variants import models
from variants.errata import errata_for
from variants.inputs import shipped_inputs
from variants.models.stock import STOCK_TITLES

# The payload an axle, t, that goes with a mode: for cast-iron shoes, then for composite.
PAYLOADS = {
    "loaded": ("понад 6*", "–"),
    "medium": ("від 3 до 6 включно*", "понад 6"),
    "empty": ("менше 3*", "до 6 включно"),
}
CAR_TARES = {
    "tare_53": f"від {HEAVY_CAR_TARE}",
    "tare_48": f"від {MIDDLE_CAR_TARE} до {HEAVY_CAR_TARE}",
    "tare_42": f"менше {MIDDLE_CAR_TARE}",
}
# Every non-guide step of these sections is in the tables of rolling stock and shoe forces.
STOCK_STEPS = ("train.", "brake.")
# The cause is for the teacher: it may hold a computed value.
NO_SOLUTION = "За нинішніх довідкових даних варіант не має розв’язку. Зверніться до викладача."


def gather_omitted(inputs: CourseInputs) -> OmittedData:
    title = f"ДОДАТКОВІ ДАНІ ДО ВАРІАНТА {inputs.variant}"
    advice = [erratum.advice for erratum in errata_for(inputs) if erratum.advice]
    try:
        chain = course_chain(inputs)
    except Unsolvable:
        return OmittedData(title, NO_SOLUTION, [], advice)
    found = (
        _corrections(inputs),
        _rolling_stock(inputs, chain),
        _modes(inputs),
        _shoe_forces(inputs),
        _defaults(chain),
        lug_table(),
    )
    lead = (
        "Ці дані доповнюють методичні вказівки; за ними перевірятимуть розрахунок. "
        "Якщо приймаєте інше значення, обґрунтуйте його й зазначте серед відповідей."
    )
    if entries_of(inputs) != entries_of(shipped_inputs()[inputs.variant]):
        lead += " Кафедра виправила цей варіант: чинні дані бланка, а не додатка А."
    return OmittedData(title, lead, [table for table in found if table.rows], advice)


def lug_table() -> DataTable:
    rows = (("k_σ1", tables.LUG_HOLE_FACTORS), ("k_σ2", tables.LUG_RIM_FACTORS))
    return DataTable(
        "Коефіцієнти формул (21), (22) замість рисунка 5 (припущення), з лінійною інтерполяцією",
        ["d/2R", *map(format_number, tables.LUG_HOLE_FACTORS)],
        [[symbol, *map(format_number, factors.values())] for symbol, factors in rows],
    )


def _marked(value: float, source: str) -> str:
    return format_number(value) + SOURCE_MARKS[source]


def _shown(chain: Chain, step_id: str) -> str:
    step = chain.steps[step_id]
    if isinstance(step.formula, Operation):
        formula = formula_text(step, chain.reference.values).removeprefix(f"{step.symbol} = ")
        return f"({formula}){SOURCE_MARKS[step.source]}"
    value = float(step.formula.evaluate(chain.reference.values))
    if isinstance(step.permitted, Options) and step.permitted.titles:
        return step.permitted.titles[value] + SOURCE_MARKS[step.source]
    return _marked(value, step.source)


def _rolling_stock(inputs: CourseInputs, chain: Chain) -> DataTable:
    axles, mass, length = (
        _shown(chain, step) for step in ("brake.loco_axles", "train.loco_mass", "train.loco_length")
    )
    rows = [[f"локомотив {inputs.locomotive.series}", axles, "–", mass, length]]
    for wagon_type in inputs.wagon_types:
        steps = [f"train.{wagon_type.key}.{name}" for name in ("capacity", "tare", "length")]
        is_own = (wagon_type.kind, wagon_type.axles) == (inputs.wagon.kind, inputs.wagon.axles)
        title = wagon_type.title + (" (вагон із теми)" if is_own else "")
        rows.append([title, str(wagon_type.axles), *(_shown(chain, step) for step in steps)])
    head = ["Тип", "Осей", "Вантаж P, т", "Тара T або маса, т", "Довжина, м"]
    return DataTable("Рухомий склад поїзда", head, rows)


def _modes(inputs: CourseInputs) -> DataTable:
    head = ["Режим", "Чавунні колодки, т", "Композиційні, т", "Тиск, МПа", "Хід поршня, мм"]
    modes = [(mode, PAYLOADS[key]) for key, mode in tables.MODES.items()]
    if inputs.wagon.kind == "passenger":
        modes.append((tables.PASSENGER_MODE, ("будь-який", "будь-який")))
    rows = [
        [mode.title, *payloads, format_number(mode.pressure), format_number(mode.stroke)]
        for mode, payloads in modes
    ]
    return DataTable("Режим повітророзподільника за вантажем на вісь", head, rows)


def _shoe_forces(inputs: CourseInputs) -> DataTable:
    stocks = {each.kind if each.kind in STOCK_TITLES else "freight" for each in inputs.wagon_types}
    locomotive = inputs.locomotive
    rows = [["локомотив", _marked(locomotive.shoe_force, locomotive.force_source)]]
    cases = {key: mode.title for key, mode in tables.MODES.items()}
    cases.update({key: f"тара {tare} т" for key, tare in CAR_TARES.items()})
    for stock, title in STOCK_TITLES.items():
        forces = [
            f"{cases[row.mode]} — {_marked(row.force, row.source)}"
            for row in inputs.shoe_forces
            if (row.stock, row.shoes) == (stock, inputs.shoes)
        ]
        if stock in stocks:
            rows.append([f"{title} вагони", "; ".join(forces)])
    head = ["Рухомий склад", f"Натиснення на вісь, тс ({SHOE_TITLES[inputs.shoes]} колодки)"]
    return DataTable("Розрахункові натиснення в перерахунку на чавунні колодки", head, rows)


def _defaults(chain: Chain) -> DataTable:
    steps = [
        step
        for step in chain.steps.values()
        if step.source != "guide"
        and (step.role is Role.GIVEN or isinstance(step.formula, Number | Operation))
        and not step.id.startswith(STOCK_STEPS)
    ]
    rows = [
        [_title(step, steps, chain), step.symbol, _shown(chain, step.id), step.unit]
        for step in steps
    ]
    return DataTable("Інші величини", ["Величина", "Позначення", "Значення", "Одиниця"], rows)


def _title(step: Step, listed: list[Step], chain: Chain) -> str:
    """Explains any symbol in the step's formula that the table does not list."""
    operands = [chain.steps[each] for each in step.operands if chain.steps[each] not in listed]
    symbols = "; ".join(f"{each.symbol} — {each.title.lower()}" for each in operands if each.symbol)
    return f"{step.title} ({symbols})" if symbols else step.title


def _corrections(inputs: CourseInputs) -> DataTable:
    """A student reads these tables in the printed guide, so must be told what has changed."""
    shipped, design = shipped_inputs()[inputs.variant], design_of(inputs)
    used = (
        ("Таблиця Б.1", models.RiggingRow, design.row, shipped.rigging_rows),
        ("Таблиця 4", models.AdjusterDrive, design.drive, shipped.adjuster_drives),
        ("Додаток В", models.PartSizes, design.parts, shipped.part_sizes),
        ("Норми", models.Norms, inputs.norms, (shipped.norms,)),
    )
    rows = []
    for place, model, record, originals in used:
        now = asdict(record) if record else {}
        before = next((r for r in map(asdict, originals) if r.get("key") == now.get("key")), now)
        rows += [
            [
                f"{place}: {model._meta.get_field(name).verbose_name}",  # type: ignore[union-attr]
                format_number(before[name]),
                _marked(value, "corrected"),
            ]
            for name, value in now.items()
            if isinstance(value, float) and value != before[name]
        ]
    return DataTable("Значення, які виправила кафедра", ["Величина", "Було", "Стало"], rows)
