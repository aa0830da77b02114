from typing import Any

from django import forms

from brakeweb.catalog.lookup import LONGEST_FIELD
from variants import selection


def _text(label: str, help_text: str = "", **attrs: str) -> forms.CharField:
    widget = forms.TextInput({"spellcheck": "false", **attrs})
    return forms.CharField(
        label=label, help_text=help_text, required=False, max_length=LONGEST_FIELD, widget=widget
    )


class LookupForm(forms.Form):
    surname = _text("Прізвище", "Українською, як у заліковій книжці.", autocomplete="family-name")
    record_book = _text("Номер залікової книжки або шифр", "Наприклад: 23-118.", autocomplete="off")

    def clean_surname(self) -> str:
        return self._checked("surname", selection.first_letter)

    def clean_record_book(self) -> str:
        return self._checked("record_book", selection.last_digit)

    def _checked(self, field: str, rule: Any) -> str:
        try:
            rule(self.cleaned_data[field])
        except selection.SelectionError as error:
            raise forms.ValidationError(str(error)) from error
        return str(self.cleaned_data[field])


class AddresseeForm(forms.Form):
    name = _text("Прізвище, ім’я, по батькові", autocomplete="name")
    group = _text("Група", autocomplete="off")
