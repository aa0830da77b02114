import json
from argparse import ArgumentParser
from textwrap import fill
from typing import Any

from django.core.management.base import BaseCommand, CommandError

from brakeweb.drawings.brake import brake_of
from brakeweb.drawings.fem_report import METHOD, PartReport, reports
from brakeweb.drawings.fem_results import PUBLIC_FIELDS, parts_of, solved_results
from calculations.course.chain import course_chain
from calculations.course.inputs import CourseInputs
from calculations.formulas.solution import Unsolvable
from variants.inputs import all_course_inputs

LINE = 88


class Command(BaseCommand):
    help = "Розрахувати важіль і розпірку варіанта методом скінченних елементів."
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("variant", help="номер варіанта")
        parser.add_argument("--json", action="store_true", help="вивести JSON")

    def handle(self, *args: Any, **options: Any) -> None:
        inputs = _inputs(str(options["variant"]))
        try:
            brake = brake_of(inputs, course_chain(inputs).reference)
        except Unsolvable as error:
            raise CommandError(str(error)) from error
        parts = parts_of(brake)
        results = solved_results(parts)
        if errors := [result["error"] for result in results.values() if "error" in result]:
            raise CommandError(" ".join(errors))
        if options["json"]:
            public = {
                name: {field: result[field] for field in PUBLIC_FIELDS}
                for name, result in results.items()
            }
            self.stdout.write(json.dumps(public, indent=2))
            return
        heading = f"Варіант {inputs.variant}: перевірка методом скінченних елементів"
        texts = map(_as_text, reports(brake, parts, results))
        self.stdout.write("\n\n".join([heading, fill(METHOD, LINE), *texts]))


def _inputs(typed: str) -> CourseInputs:
    known = {str(number): inputs for number, inputs in all_course_inputs().items()}
    try:
        return known[typed.lstrip("0")]
    except KeyError:
        raise CommandError(
            f"Варіанта «{typed}» немає. Вкажіть номер від 1 до {len(known)}."
        ) from None


def _as_text(report: PartReport) -> str:
    rows = [f"  {title:<58}{value:>14}" for title, value in report.rows]
    return "\n".join([report.title, fill(report.shape, LINE), *rows, fill(report.conclusion, LINE)])
