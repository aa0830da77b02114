"""The calculator's form, made from a practical's inputs."""

from collections.abc import Mapping
from dataclasses import dataclass

from brakeweb.text import storable
from calculations.marking.numbers import is_blank
from calculations.practicals.inputs import Input, NumberInput, OptionInput, PairsInput
from calculations.practicals.practical import Practical


@dataclass(frozen=True)
class Field:
    wanted: Input
    typed: str
    error: str

    @property
    def options(self) -> list[tuple[str, str]]:
        """Named options. Numbers are typed, so that a refused one stays in its field."""
        if not isinstance(self.wanted, OptionInput):
            return []
        return list(self.wanted.titles.items())

    @property
    def selected(self) -> str:
        return self.wanted.read(self.typed) if self.typed and not self.error else ""

    @property
    def suggestions(self) -> list[str]:
        if not isinstance(self.wanted, NumberInput):
            return []
        return [self.wanted.typed(option) for option in self.wanted.options]

    @property
    def is_list(self) -> bool:
        return isinstance(self.wanted, PairsInput)

    @property
    def placeholder(self) -> str:
        default = self.wanted.typed_default or ""
        return dict(self.options).get(default, default)

    @property
    def help(self) -> str:
        parts = (
            "" if self.options else self.wanted.limits(),
            self.wanted.note,
            "типове значення — припущення" if self.wanted.source == "assumed" else "",
        )
        return " ".join(f"{part[0].upper()}{part[1:]}." for part in parts if part)


@dataclass(frozen=True)
class FieldGroup:
    title: str
    fields: list[Field]

    @property
    def is_open(self) -> bool:
        return any(field.typed or field.wanted.required for field in self.fields)


def field_groups(
    practical: Practical, typed: Mapping[str, str], errors: Mapping[str, str]
) -> list[FieldGroup]:
    def field(wanted: Input) -> Field:
        text = typed.get(wanted.id, "")
        return Field(wanted, "" if is_blank(text) else storable(text), errors.get(wanted.id, ""))

    return [FieldGroup(title, [*map(field, group)]) for title, group in practical.groups.items()]
