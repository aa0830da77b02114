"""Faults and gaps in the guide's topics and tables."""

from math import isclose

from calculations.course.inputs import CourseInputs
from variants.errata.erratum import Erratum

# Variant: the series as Table А.2 prints it, and the one that its traction figures belong to.
MISPRINTED_SERIES = {
    5: ("ВЛ80 Г", "ВЛ80Т"),
    6: ("2Т11 б", "2ТЕ116"),
    19: ("2TE60", "2ТЕП60"),
    67: ("ВЛ10 V", "ВЛ10У"),
}
UNLISTED_SERIES = ("ВМЕ1", "ТЕ1", "ТЕП10", "3ТЕ10М", "2ТЕ121", "ВЛ10У", "ВЛ22М", "ВЛ82М")
HEAVIEST_USUAL_AXLE = 29  # t; only the coal hopper 22-4003 is above it


def type_total(inputs: CourseInputs) -> float:
    return sum(wagon_type.share for wagon_type in inputs.wagon_types)


def load_total(inputs: CourseInputs) -> float:
    return inputs.loaded_share + inputs.empty_share + inputs.part_share


def has_restored_capacity(inputs: CourseInputs) -> bool:
    return inputs.variant == 18 and inputs.wagon.capacity == 72


def has_restored_series(inputs: CourseInputs) -> bool:
    return inputs.locomotive.series in MISPRINTED_SERIES.get(inputs.variant, ())


def _is(inputs: CourseInputs, kind: str, axles: int = 4) -> bool:
    return (inputs.wagon.kind, inputs.wagon.axles) == (kind, axles)


def _tare_between_rows(inputs: CourseInputs) -> bool:
    tare = inputs.wagon.tare
    return inputs.wagon.kind == "passenger" and (47 < tare < 48 or 52 < tare < 53)


def _overloaded(inputs: CourseInputs) -> bool:
    wagon = inputs.wagon
    return (wagon.capacity + wagon.tare) / wagon.axles > HEAVIEST_USUAL_AXLE


DATA_ERRATA = (
    Erratum(
        "capacity-723",
        "Тема 18",
        "Вантажопідйомність платформи надруковано як 723 т.",
        "Прийнято 72 т: тоді маса брутто 94 т, як у платформи з теми 33.",
        has_restored_capacity,
    ),
    Erratum(
        "type-shares",
        "Таблиця А.2, частки типів вагонів",
        "Сума часток не дорівнює 100 %.",
        "Частки збережено як надруковано, а в розрахунку кожну поділено на їхню суму. "
        "У завданні є обидва значення.",
        lambda inputs: not isclose(type_total(inputs), 100),
    ),
    Erratum(
        "load-shares",
        "Таблиця А.2, частки за завантаженням",
        "Повністю завантажені, порожні й завантажені на 30 % разом не дають 100 %.",
        "Кожну частку поділено на їхню суму. У завданні є обидва значення.",
        lambda inputs: not isclose(load_total(inputs), 100),
    ),
    Erratum(
        "level-piece",
        "Таблиця А.2, крива й площадка",
        "Криву віднесено до ділянки з ухилом 0, а такої ділянки немає або їх дві.",
        "Криву враховано один раз, як і в інших варіантах.",
        lambda inputs: inputs.grades.count(0) != 1,
    ),
    Erratum(
        "long-curve",
        "Таблиця А.2, довжина кривої",
        "Крива довша за будь-яку ділянку профілю, тож на одній ділянці не вміщується.",
        "Криву враховано один раз для всього профілю.",
    ),
    Erratum(
        "series",
        "Таблиця А.2, серії локомотивів",
        "У назвах серій трапляються латинські літери, а чотирьох серій не існує: "
        + ", ".join(f"«{printed}»" for printed, _ in MISPRINTED_SERIES.values())
        + ".",
        "Літери замінено українськими. Серії відновлено за швидкістю й силою тяги: "
        + ", ".join(series for _, series in MISPRINTED_SERIES.values())
        + ".",
        has_restored_series,
    ),
    Erratum(
        "per-mille",
        "Таблиця А.2, додаток Ж",
        "Розрахунковий підйом, а в бланку й ухили, підписано знаком %.",
        "Це тисячні, ‰; так і надруковано в завданні.",
        advice="Підйом і ухили задано в ‰, хоча в таблиці А.2 і додатку Ж стоїть %.",
    ),
    Erratum(
        "unnamed-letters",
        "Таблиця А.1",
        "Жоден рядок не називає літер Ґ, И, Ї, Й.",
        "За абеткою: Ґ іде в рядок із Г, а И, Ї, Й — у рядок з І.",
    ),
    Erratum(
        "digit-alone",
        "Підрозділ 1.2",
        "Сказано, що варіант визначає сама лише цифра залікової книжки.",
        "Варіант визначають літера прізвища й цифра разом, як у додатку А.",
    ),
    Erratum(
        "unlisted-series",
        "Таблиця Г.1, серії",
        f"Немає серій {', '.join(UNLISTED_SERIES)}, а для 2ТЕП60 є лише одна секція.",
        "Масу й кількість осей узято з відкритих джерел; 2ТЕП60 — це дві секції ТЕП60.",
        lambda inputs: inputs.locomotive.series in (*UNLISTED_SERIES, "2ТЕП60"),
    ),
    Erratum(
        "locomotive-lengths",
        "Таблиця Г.1, довжини",
        "Не наведено довжини жодного локомотива.",
        "Довжини взято з відкритих джерел або припущено; їх надруковано на другій сторінці "
        "завдання. Для серій, яких немає у варіантах, довжину не заповнено.",
    ),
    Erratum(
        "wagon-data",
        "Формули (40), (44), (53)",
        "Не задано мас і довжин вагонів поїзда та натиснень колодок.",
        "Значення надруковано на другій сторінці завдання з позначкою джерела. Межі режимів "
        "повітророзподільника для чавунних колодок і зарядний тиск — припущення.",
    ),
    Erratum(
        "tank-drive",
        "Таблиця 4, восьмивісна цистерна",
        "З єдиними восьмивісними плечами таблиці Б.1 цей рядок дає від’ємне зусилля "
        "авторегулятора для композиційних колодок.",
        "Узято рядок восьмивісного напіввагона.",
        lambda inputs: _is(inputs, "tank", 8),
        advice="Таблиця 4: для восьмивісної цистерни беріть рядок восьмивісного напіввагона.",
    ),
    Erratum(
        "hopper-arms",
        "Таблиця Б.1, хопер для цементу",
        "Сума плечей а + б становить 675 мм для чавунних колодок і 785 мм для композиційних, "
        "хоча важіль той самий; схеми цієї передачі немає.",
        "Для хоперів узято рядок чотиривісного напіввагона: так їх об’єднує таблиця 4.",
        lambda inputs: _is(inputs, "hopper"),
        advice="Таблиця Б.1: для хопера беріть рядок чотиривісного напіввагона.",
    ),
    Erratum(
        "gondola-arm",
        "Таблиця Б.1, чотиривісний напіввагон",
        "Пропущено плече г.",
        "Прийнято 160 мм, як в інших вантажних вагонів.",
        lambda inputs: _is(inputs, "gondola") or _is(inputs, "hopper"),
        advice="Таблиця Б.1: пропущене плече г чотиривісного напіввагона прийнято 160 мм.",
    ),
    Erratum(
        "tare-gaps",
        "Таблиця Б.1, пасажирські вагони",
        "Тара від 47 до 48 т і від 52 до 53 т не потрапляє в жоден рядок.",
        "Межі рядків проведено по 48 і 53 т.",
        _tare_between_rows,
        advice="Таблиця Б.1: межі рядків пасажирських вагонів за тарою — 48 і 53 т.",
    ),
    Erratum(
        "heavy-axle",
        "Теми, хопер моделі 22-4003",
        "На вісь припадає 29,9 т: незвично багато.",
        "Залишено як надруковано.",
        _overloaded,
    ),
    Erratum(
        "two-masses",
        "Теми, цистерна моделі 15-1405",
        "Та сама модель у двох темах має різні маси.",
        "Залишено як надруковано.",
        lambda inputs: inputs.wagon.name.endswith("15-1405"),
    ),
    Erratum(
        "own-type-absent",
        "Таблиця А.2, склад поїзда",
        "У поїзді немає вагонів того роду, гальмо якого проєктують.",
        "Залишено як надруковано.",
        lambda inputs: all(other.kind != inputs.wagon.kind for other in inputs.wagon_types),
    ),
    Erratum(
        "strength-data",
        "Пункт 2.3.4",
        "Не задано коефіцієнта тертя для підвіски, перерізів тріангеля, прогону валика "
        "й ексцентриситету затяжки.",
        "Припущені значення надруковано на другій сторінці завдання.",
    ),
    Erratum(
        "traverse-section",
        "Таблиця В.4",
        "Переріз траверси надруковано як 8×25 мм.",
        "Прийнято 80×25 мм.",
        lambda inputs: inputs.wagon.kind in ("passenger", "refrigerator"),
        advice="Таблиця В.4: переріз траверси 80×25 мм, а не 8×25.",
    ),
)
