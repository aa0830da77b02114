import json
from argparse import ArgumentParser
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError

from brakeweb.documents.output import write_output
from brakeweb.documents.pdf import PdfUnavailable
from brakeweb.documents.solution_text import solution_text
from brakeweb.practicals.solving import practical_pdf
from calculations.formulas.solution import Unsolvable
from calculations.practicals import all_practicals
from calculations.practicals.inputs import Input
from calculations.practicals.practical import Practical


class Command(BaseCommand):
    help = (
        "Розв’язати практичну роботу: текст, JSON або PDF. "
        "Без назви роботи друкує перелік робіт, без даних — перелік її величин."
    )
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("work", nargs="?", help=f"робота: {', '.join(all_practicals())}")
        parser.add_argument("inputs", nargs="*", metavar="КОД=ЗНАЧЕННЯ", help="вихідні дані")
        parser.add_argument("--json", action="store_true", help="вивести значення кроків у JSON")
        parser.add_argument("--pdf", type=Path, metavar="FILE", help="записати розв’язок у PDF")
        # Lets a flag stand between the work and its inputs.
        vars(parser)["parse_args"] = parser.parse_intermixed_args

    def handle(self, *args: Any, **options: Any) -> None:
        practicals, pdf = all_practicals(), options["pdf"]
        wants_solution = options["inputs"] or options["json"] or pdf
        listing = "\n".join(f"{key:16}{each.title}" for key, each in practicals.items())
        if options["work"] is None and not wants_solution:
            self.stdout.write(listing)
            return
        if options["work"] not in practicals:
            raise CommandError(f"Вкажіть одну з цих робіт:\n{listing}")
        practical = practicals[options["work"]]
        if not wants_solution:
            self.stdout.write(_description(practical))
            return
        try:
            inputs = practical.read(_typed(options["inputs"]))
            if pdf:
                write_output(Path(pdf), practical_pdf(practical, inputs))
            if options["json"]:
                self.stdout.write(json.dumps({"values": practical.values(inputs)}, indent=1))
            elif pdf:
                self.stdout.write(f"Записано: {pdf}")
            else:
                self.stdout.write(f"{practical.title}\n\n{solution_text(practical.chain(inputs))}")
        except (Unsolvable, PdfUnavailable) as error:
            raise CommandError(str(error)) from error


def _typed(arguments: Iterable[str]) -> dict[str, str]:
    typed: dict[str, str] = {}
    for argument in arguments:
        id, sign, value = argument.partition("=")
        if not sign:
            raise CommandError(f"«{argument}»: дані задають як код=значення, без пропусків.")
        if id in typed:
            raise CommandError(f"Величину {id} задано двічі.")
        typed[id] = value
    return typed


def _description(practical: Practical) -> str:
    example = (f"{id}={value}" for id, value in practical.example.items())
    lines = [practical.title, f"Приклад: practical {practical.key} {' '.join(example)}"]
    for title, group in practical.groups.items():
        lines += ["", title, *(f"  {each.id:22}{_described(each)}" for each in group)]
    return "\n".join(lines)


def _described(wanted: Input) -> str:
    parts = (
        f"{wanted.title}: {wanted.limits()}",
        "обов’язково" if wanted.required else "",
        f"типово {wanted.typed_default}" if wanted.typed_default else "",
        wanted.note,
        "типове значення — припущення" if wanted.source == "assumed" else "",
    )
    return "; ".join(filter(None, parts))
