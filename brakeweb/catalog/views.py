"""The open pages, where a student gets an assignment, and the teachers' lists."""

from django.contrib.auth.decorators import login_required
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.http import urlencode
from django.views.decorators.http import require_safe

from brakeweb.catalog.forms import AddresseeForm, LookupForm
from brakeweb.catalog.lookup import TOO_MANY_LOOKUPS, may_look_up
from brakeweb.catalog.sheets import sheet_context
from brakeweb.documents import forms as documents
from brakeweb.documents.sheet.entries import entries_of
from brakeweb.documents.sheet.gathering import NO_SOLUTION, lug_table
from brakeweb.downloads import download
from brakeweb.failures import not_accepted
from brakeweb.intake import workbooks
from brakeweb.intake.people import Person, split_full_name
from calculations.course.chain import course_chain
from calculations.course.inputs import CourseInputs
from calculations.formulas.solution import Unsolvable
from calculations.works import COURSE
from variants.errata import DATA_ERRATA, FORMULA_ERRATA, Erratum
from variants.inputs import all_course_inputs
from variants.models import Variant
from variants.selection import SelectionError, select


@require_safe
def home(request: HttpRequest) -> HttpResponse:
    if "variant" in request.GET:
        return _open_issued_variant(request)
    if request.GET.keys().isdisjoint(LookupForm.base_fields):
        return render(request, "catalog/home.html", {"form": LookupForm()})
    form = LookupForm(request.GET)
    if not may_look_up(request):
        form.add_error(None, TOO_MANY_LOOKUPS)
        return render(request, "catalog/home.html", {"form": form}, status=429)
    if not form.is_valid():
        return render(request, "catalog/home.html", {"form": form})
    try:
        selection = select(**form.cleaned_data)
    except SelectionError as error:
        form.add_error(error.field, str(error))
        return render(request, "catalog/home.html", {"form": form})
    variants = all_course_inputs()
    context = {
        "form": form,
        "selection": selection,
        "offered": [entries_of(variants[number]) for number in selection.variants],
        "addressee": urlencode({"name": _as_a_name(form.cleaned_data["surname"])}),
    }
    return render(request, "catalog/offer.html", context)


def _open_issued_variant(request: HttpRequest) -> HttpResponse:
    numbers = all_course_inputs().keys()
    typed = request.GET["variant"].strip(" №").lstrip("0")
    if typed in map(str, numbers):
        return redirect("catalog:sheet", typed)
    error = f"Введіть номер варіанта від {min(numbers)} до {max(numbers)}."
    return render(request, "catalog/home.html", {"form": LookupForm(), "variant_error": error})


def _as_a_name(surname: str) -> str:
    """Capitals for a surname typed all in one case. Unlike str.title, keeps Лук’янов whole."""
    if not (surname.islower() or surname.isupper()):
        return surname
    return " ".join("-".join(map(str.capitalize, word.split("-"))) for word in surname.split())


@require_safe
def sheet(request: HttpRequest, number: int) -> HttpResponse:
    try:
        context = sheet_context(number, *_addressee(request))
    except Variant.DoesNotExist as error:
        raise Http404(error) from error
    form = AddresseeForm(initial={field: context["sheet"][field] for field in ("name", "group")})
    return render(request, "catalog/sheet.html", {**context, "number": number, "form": form})


@require_safe
def sheet_pdf(request: HttpRequest, number: int) -> HttpResponse:
    try:
        content = documents.sheet_pdf(number, *_addressee(request))
    except Variant.DoesNotExist as error:
        raise Http404(error) from error
    return download(content, f"Завдання, варіант {number}.pdf", inline=True)


@require_safe
def answer_workbook(request: HttpRequest, number: int) -> HttpResponse:
    inputs = all_course_inputs().get(number)
    if inputs is None:
        raise Http404(f"Варіанта {number} немає.")
    name, group = map(documents.one_line, _addressee(request))
    person = Person(*split_full_name(name), group=group, variant=number)
    try:
        content = workbooks.answer_workbook(course_chain(inputs), COURSE, person=person)
    except Unsolvable:
        return not_accepted(request, 409, NO_SOLUTION)
    return download(content, f"Відповіді, варіант {number}.xlsx")


def _addressee(request: HttpRequest) -> tuple[str, str]:
    return request.GET.get("name", ""), request.GET.get("group", "")


@require_safe
@login_required
def variants(request: HttpRequest) -> HttpResponse:
    entries = [entries_of(inputs) for inputs in all_course_inputs().values()]
    return render(request, "catalog/variants.html", {"variants": entries})


@require_safe
@login_required
def errata(request: HttpRequest) -> HttpResponse:
    variants = all_course_inputs()
    chosen = {str(number): inputs for number, inputs in variants.items()}.get(
        request.GET.get("variant", "")
    )
    groups = [
        (title, [_with_variants(each, variants) for each in group if _shown(each, chosen)])
        for title, group in (("Дані", DATA_ERRATA), ("Формули", FORMULA_ERRATA))
    ]
    context = {"groups": groups, "numbers": list(variants), "chosen": chosen, "lug": lug_table()}
    return render(request, "catalog/errata.html", context)


def _shown(erratum: Erratum, chosen: CourseInputs | None) -> bool:
    return chosen is None or erratum.touches(chosen)


def _with_variants(
    erratum: Erratum, variants: dict[int, CourseInputs]
) -> tuple[Erratum, list[int]]:
    return erratum, [number for number, inputs in variants.items() if erratum.touches(inputs)]
