from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError

from brakeweb.documents.forms import FormRequest, forms_pdf
from brakeweb.documents.output import write_output
from brakeweb.documents.pdf import PdfUnavailable
from brakeweb.documents.register import RegisterRow, register_pdf
from brakeweb.intake.errors import UnreadableFile
from brakeweb.intake.limits import MAX_FILE_BYTES
from brakeweb.intake.roster import Roster, RosterRow, read_roster
from variants.inputs import all_course_inputs
from variants.selection import SelectionError, SelectionTable, surname_sort_key


class Command(BaseCommand):
    help = "Записати заповнені бланки завдань для списку студентів в один PDF, за абеткою."
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument(
            "roster",
            type=Path,
            help="список студентів; без стовпця «Варіант» кожен отримує перший зі своїх трьох",
        )
        parser.add_argument("--out", type=Path, required=True, metavar="FILE", help="файл PDF")
        parser.add_argument(
            "--with-data", action="store_true", help="додати до бланка сторінку додаткових даних"
        )
        parser.add_argument("--group", default="", help="група для тих, у кого її немає в списку")
        parser.add_argument(
            "--register", type=Path, metavar="FILE", help="записати також реєстр тем для підписів"
        )

    def handle(self, *args: Any, **options: Any) -> None:
        roster = _read(options["roster"])
        for problem in roster.problems:
            self._warn(str(problem))
        table, known = SelectionTable(), set(all_course_inputs())
        rows = sorted(roster.rows, key=lambda row: surname_sort_key(_full_name(row)))
        requests = [
            FormRequest(
                self._variant(row, table, known), _full_name(row), row.group or options["group"]
            )
            for row in rows
        ]
        write_output(options["out"], forms_pdf(requests, options["with_data"]))
        self.stdout.write(f"Записано бланків: {len(requests)}, файл {options['out']}")
        if options["register"]:
            write_output(options["register"], _register(rows, requests))
            self.stdout.write(f"Записано реєстр тем: {options['register']}")

    def _variant(self, row: RosterRow, table: SelectionTable, known: set[int]) -> int | None:
        """None leaves the data blank: a guessed variant on a signed form would be worse."""
        student = f"{row.place}, {_full_name(row)}"
        offered: tuple[int, ...] = ()
        try:
            offered = table.select(row.surname, row.record_book).variants
        except SelectionError as error:
            if row.variant is None:
                self._warn(f"{student}: бланк надруковано без варіанта. {error}")
                return None
        if row.variant_unreadable or (row.variant is not None and row.variant not in known):
            self._warn(f"{student}: такого варіанта немає, бланк надруковано без варіанта.")
            return None
        if row.variant is None:
            return offered[0]
        if offered and row.variant not in offered:
            self._warn(
                f"{student}: варіант {row.variant} потребує дозволу завідувача кафедри; "
                f"за таблицею А.1 належать {', '.join(map(str, offered))}."
            )
        return row.variant

    def _warn(self, message: str) -> None:
        self.stderr.write(message, style_func=str)


def _read(path: Path) -> Roster:
    try:
        with path.open("rb") as file:
            return read_roster(path.name, file.read(MAX_FILE_BYTES + 1))
    except FileNotFoundError as error:
        raise CommandError(f"Файлу «{path}» немає.") from error
    except OSError as error:
        raise CommandError(f"Не вдалося прочитати «{path}»: {error.strerror}.") from error
    except UnreadableFile as error:
        raise CommandError(str(error)) from error


def _full_name(row: RosterRow) -> str:
    return " ".join(filter(None, (row.surname, row.first_name, row.patronymic)))


def _register(rows: list[RosterRow], requests: list[FormRequest]) -> bytes:
    groups = sorted({request.group for request in requests} - {""})
    register = [
        RegisterRow(request.name, row.record_book, request.variant)
        for row, request in zip(rows, requests, strict=True)
    ]
    try:
        return register_pdf(", ".join(groups), register)
    except PdfUnavailable as error:
        raise CommandError(str(error)) from error
