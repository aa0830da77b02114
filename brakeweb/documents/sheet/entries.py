"""What is written into the blanks of Appendix Ж, for the page and the PDF alike."""

from dataclasses import dataclass
from functools import lru_cache
from math import isclose

from calculations.course.inputs import BRAKING_TITLES, PIECE_LENGTHS, SHOE_TITLES, CourseInputs
from calculations.formulas.notation import format_number
from variants.errata import data as errata

# Row by row, as the form has them.
TYPE_LABELS = {
    "gondola": "напіввагони чотиривісні",
    "refrigerator": "ізотермічні",
    "tank4": "цистерни чотиривісні",
    "hopper": "хопери",
    "flat": "платформи",
    "tank8": "цистерни восьмивісні",
    "covered": "криті",
    "dump": "думпкари чотиривісні",
    "passenger": "пасажирські СМВ",
}
LOAD_LABELS = ("повністю завантажені", "порожні", "завантажені на 30 %")
ABSENT = "–"
NOTE_MARKS = "¹²³⁴⁵"


@dataclass(frozen=True)
class Share:
    label: str
    printed: str = ""
    rescaled: str = ""  # only where the printed shares do not make 100 %

    @property
    def is_present(self) -> bool:
        return self.printed != ABSENT


@dataclass(frozen=True)
class Entries:
    """The defaults make a blank form."""

    variant: int | None = None
    topic: str = ""
    marked_topic: str = ""  # with the mark of its note, if it has one
    series: str = ""
    marked_series: str = ""
    design_speed: str = ""
    traction: str = ""
    ruling_grade: str = ""
    shoes: str = ""
    initial_speed: str = ""
    braking: str = ""
    type_shares: tuple[Share, ...] = tuple(map(Share, TYPE_LABELS.values()))
    load_shares: tuple[Share, ...] = tuple(map(Share, LOAD_LABELS))
    grades: tuple[str, ...] = ("",) * len(PIECE_LENGTHS)
    curve_radius: str = ""
    curve_length: str = ""
    curve_mark: str = ""
    notes: tuple[str, ...] = ()

    @property
    def curve_rows(self) -> list[tuple[str, tuple[str, ...]]]:
        """The curve stands under the level piece, or spans the profile if no one piece is that."""
        return [
            (symbol, (f"{value} (див. примітку{self.curve_mark})",))
            if self.curve_mark
            else (symbol, tuple(value if grade == "0" else "" for grade in self.grades))
            for symbol, value in (("R", self.curve_radius), ("S", self.curve_length))
        ]


@lru_cache(maxsize=256)
def entries_of(inputs: CourseInputs) -> Entries:
    notes: list[str] = []

    def mark(applies: bool, note: str) -> str:
        if not applies:
            return ""
        notes.append(note)
        return NOTE_MARKS[len(notes) - 1]

    wagon, shares = inputs.wagon, {kind.key: kind.share for kind in inputs.wagon_types}
    loads = (inputs.loaded_share, inputs.empty_share, inputs.part_share)
    type_total, load_total = errata.type_total(inputs), errata.load_total(inputs)
    printed_series = errata.MISPRINTED_SERIES.get(inputs.variant, ("",))[0]
    capacity_mark = mark(
        errata.has_restored_capacity(inputs), "У переліку тем помилково надруковано P = 723 т."
    )
    series_mark = mark(
        errata.has_restored_series(inputs),
        f"У таблиці А.2 серію помилково надруковано як «{printed_series}».",
    )
    type_mark = mark(not isclose(type_total, 100), _total_note("типами вагонів", type_total))
    load_mark = mark(not isclose(load_total, 100), _total_note("завантаженням", load_total))
    level_pieces = inputs.grades.count(0)
    curve_mark = mark(
        level_pieces != 1,
        f"Ділянок з ухилом 0 у профілі {'кілька' if level_pieces else 'немає'}; "
        "криву враховуйте один раз.",
    )
    capacity = f"{wagon.name}, P\xa0=\xa0{format_number(wagon.capacity)}\xa0т"
    tare = f", T\xa0=\xa0{format_number(wagon.tare)}\xa0т"
    return Entries(
        variant=inputs.variant,
        topic=capacity + tare,
        marked_topic=capacity + capacity_mark + tare,
        series=inputs.locomotive.series,
        marked_series=f"{inputs.locomotive.series} {series_mark}".strip(),
        design_speed=format_number(inputs.design_speed),
        traction=format_number(inputs.traction),
        ruling_grade=format_number(inputs.ruling_grade),
        shoes=SHOE_TITLES[inputs.shoes],
        initial_speed=format_number(inputs.initial_speed),
        braking=BRAKING_TITLES[inputs.braking],
        type_shares=tuple(
            _share(label, shares.get(key, 0), type_total, type_mark)
            for key, label in TYPE_LABELS.items()
        ),
        load_shares=tuple(
            _share(label, share, load_total, load_mark)
            for label, share in zip(LOAD_LABELS, loads, strict=True)
        ),
        grades=tuple(map(format_number, inputs.grades)),
        curve_radius=format_number(inputs.curve_radius),
        curve_length=format_number(inputs.curve_length),
        curve_mark=curve_mark,
        notes=tuple(f"{sign} {note}" for sign, note in zip(NOTE_MARKS, notes, strict=False)),
    )


def _total_note(basis: str, total: float) -> str:
    return (
        f"Частки за {basis} в таблиці А.2 разом дають {format_number(total)}\xa0%. "
        "Рахуйте за зведеними до 100\xa0%, що в дужках."
    )


def _share(label: str, share: float, total: float, mark: str) -> Share:
    if not share:
        return Share(label, ABSENT)
    rescaled = f"({format_number(round(share / total * 100, 2))}){mark}" if mark else ""
    return Share(label, format_number(share), rescaled)
