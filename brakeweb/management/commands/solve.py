import json
from argparse import ArgumentParser
from collections.abc import Callable
from io import BytesIO
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError

from brakeweb.documents.key import key_pdf
from brakeweb.documents.output import write_output
from brakeweb.documents.pdf import PdfUnavailable
from brakeweb.documents.reference import reference_pdf, reference_text, reference_values
from brakeweb.documents.results_workbook import results_workbook
from calculations.course.chain import course_chain
from calculations.course.inputs import CourseInputs
from calculations.formulas.solution import Unsolvable
from variants.inputs import all_course_inputs


class Command(BaseCommand):
    help = "Розв’язати варіант курсового проєкту: текст, JSON, PDF або ключ."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("variant", help="номер варіанта або all (усі)")
        parser.add_argument("--json", action="store_true", help="вивести значення кроків у JSON")
        parser.add_argument("--pdf", type=Path, metavar="FILE", help="записати розв’язок у PDF")
        parser.add_argument("--key", type=Path, metavar="FILE", help="записати ключ у PDF")
        parser.add_argument("--xlsx", type=Path, metavar="FILE", help="записати головні результати")

    def handle(self, *args: Any, **options: Any) -> None:
        typed = str(options["variant"]).strip()
        variants = _solvable(_variants(typed))
        writers = {
            "pdf": lambda: self._joined(variants, reference_pdf),
            "key": lambda: self._joined(variants, key_pdf),
            "xlsx": lambda: results_workbook({inputs.variant: inputs for inputs in variants}),
        }
        files = {name: options[name] for name in writers if options[name] is not None}
        for name, path in files.items():
            try:
                write_output(Path(path), writers[name]())
            except PdfUnavailable as error:
                raise CommandError(str(error)) from error
            if not options["json"]:
                self.stdout.write(f"Записано: {path}")
        if options["json"]:
            solved = [reference_values(inputs) for inputs in variants]
            self.stdout.write(json.dumps(solved if typed.lower() == "all" else solved[0], indent=1))
        elif not files:
            self.stdout.write("\n\n\n".join(map(reference_text, variants)))

    def _joined(
        self, variants: list[CourseInputs], pdf_of: Callable[[CourseInputs], bytes]
    ) -> bytes:
        if len(variants) == 1:
            return pdf_of(variants[0])
        from pypdf import PdfWriter

        writer, joined = PdfWriter(), BytesIO()
        for inputs in variants:
            self.stderr.write(f"Варіант {inputs.variant} з {len(variants)}", style_func=str)
            writer.append(BytesIO(pdf_of(inputs)), f"Варіант {inputs.variant}")
        writer.compress_identical_objects()
        writer.write(joined)
        return joined.getvalue()


def _variants(typed: str) -> list[CourseInputs]:
    known = {str(number): inputs for number, inputs in all_course_inputs().items()}
    if typed.lower() == "all":
        return list(known.values())
    if typed.lstrip("0") not in known:
        raise CommandError(
            f"Варіанта «{typed}» немає. Вкажіть номер від 1 до {len(known)} або all."
        )
    return [known[typed.lstrip("0")]]


def _solvable(variants: list[CourseInputs]) -> list[CourseInputs]:
    for inputs in variants:
        try:
            course_chain(inputs)
        except Unsolvable as error:
            raise CommandError(f"Варіант {inputs.variant} не має розв’язку. {error}") from error
    return variants
