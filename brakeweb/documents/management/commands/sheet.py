from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError

from brakeweb.documents.forms import FormRequest, forms_pdf
from brakeweb.documents.output import write_output
from variants.inputs import all_course_inputs


class Command(BaseCommand):
    help = "Записати завдання варіанта в PDF: бланк додатка Ж і сторінку додаткових даних."
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("variant", help="номер варіанта, all (усі) або blank (порожній бланк)")
        parser.add_argument("--out", type=Path, required=True, metavar="FILE", help="файл PDF")
        parser.add_argument("--name", default="", help="прізвище, ім’я та по батькові студента")
        parser.add_argument("--group", default="", help="група")
        parser.add_argument("--no-data", action="store_true", help="без сторінки додаткових даних")

    def handle(self, *args: Any, **options: Any) -> None:
        requests = [
            FormRequest(number, options["name"], options["group"])
            for number in _numbers(str(options["variant"]))
        ]
        write_output(options["out"], forms_pdf(requests, with_data=not options["no_data"]))
        self.stdout.write(f"Записано: {options['out']}")


def _numbers(typed: str) -> list[int | None]:
    known = list(all_course_inputs())
    wanted: dict[str, list[int | None]] = {str(number): [number] for number in known}
    wanted.update(all=[*known], blank=[None])
    try:
        return wanted[typed.lower().lstrip("0")]
    except KeyError:
        raise CommandError(
            f"Варіанта «{typed}» немає. Вкажіть номер від {known[0]} до {known[-1]}, all або blank."
        ) from None
