"""The teacher's forms for a group, an assignment and a student."""

from collections.abc import Iterator
from contextlib import contextmanager

from django import forms

from brakeweb.courses.models import Assignment, Issue, Student
from brakeweb.courses.printing import MOST_BLANK_FORMS
from brakeweb.courses.refusal import Refusal
from brakeweb.courses.students import DETAILS


@contextmanager
def refusal_shown_on(form: forms.BaseForm) -> Iterator[None]:
    try:
        yield
    except Refusal as refusal:
        form.add_error(None, str(refusal))


def moment_input() -> forms.DateTimeInput:
    return forms.DateTimeInput({"type": "datetime-local"}, format="%Y-%m-%dT%H:%M")


class GroupForm(forms.Form):
    name = forms.CharField(label="Назва групи", max_length=60, help_text="Її друкують на бланках.")


class EraseForm(forms.Form):
    confirmation = forms.CharField(label="Щоб підтвердити, введіть назву групи")


class StudentForm(forms.ModelForm[Student]):
    email = forms.EmailField(label="Електронна пошта", max_length=254, required=False)

    class Meta:
        model = Student
        fields = DETAILS


class TermsForm(forms.ModelForm[Assignment]):
    class Meta:
        model = Assignment
        fields = ["deadline", "checks_allowed", "scores_shown", "released"]
        widgets = {"deadline": moment_input()}
        help_texts = {
            "deadline": "За київським часом. Якщо не вказати, роботи приймаються без обмеження.",
            "checks_allowed": "Одна самоперевірка називає перший хибний крок одного розділу. "
            "0 вимикає самоперевірку.",
            "scores_shown": "Поки триває здавання, за балом можна підбирати відповіді, "
            "тому спочатку його приховано.",
            "released": "Студенти побачать правильні значення, а здавання закриється. "
            "Хто має продовжений термін, побачить розбір після нього.",
        }


class VariantForm(forms.Form):
    variant = forms.IntegerField(label="Варіант", min_value=1, max_value=999)
    permission = forms.CharField(
        label="Дозвіл завідувача кафедри",
        max_length=300,
        required=False,
        help_text="Лише для варіанта поза таблицею А.1: хто й коли дав письмовий дозвіл.",
    )


class AllowanceForm(forms.ModelForm[Issue]):
    class Meta:
        model = Issue
        fields = ["extension", "extra_checks"]
        widgets = {"extension": moment_input()}


class BlankFormsForm(forms.Form):
    count = forms.IntegerField(
        label="Кількість бланків", min_value=1, max_value=MOST_BLANK_FORMS, initial=1
    )
