import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser

from brakeweb.intake.answers import read_answer_files
from brakeweb.intake.grade_report import grade_json, grade_text, summary_text
from brakeweb.intake.grades import NotGradable, Variants, grade_work
from brakeweb.intake.limits import MAX_FILE_BYTES
from brakeweb.intake.vocabulary import Vocabulary


class Command(BaseCommand):
    help = "Перевіряє відповіді до курсового проєкту з файлів і нічого не зберігає."
    requires_system_checks = []

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument(
            "files", nargs="+", metavar="ФАЙЛ", type=Path, help="CSV, xlsx, xls, ods або zip"
        )
        parser.add_argument("--json", action="store_true", help="вивести кожен вердикт у JSON")

    def handle(self, *args: Any, **options: Any) -> None:
        self.unopened = 0
        variants = Variants()
        vocabulary = Vocabulary(chain for _, chain in variants.solvable())
        reading = read_answer_files(self.contents(options["files"]), vocabulary, keep_blank=True)
        for problem in reading.problems:
            self.stderr.write(str(problem))
        scores: list[float] = []
        for work in reading.works:
            try:
                graded = grade_work(work, variants)
            except NotGradable as error:
                self.stderr.write(f"{work.place}: роботу пропущено: {error}")
                continue
            # Written one by one, so that memory does not grow with the group.
            if options["json"]:
                for note in graded.notes:
                    self.stderr.write(f"{work.place}: {note}")
                entry = json.dumps(grade_json(graded), ensure_ascii=False)
                self.stdout.write((",\n" if scores else "[") + entry, ending="")
            else:
                self.stdout.write(grade_text(graded, variants.chain(graded.variant)))
            scores.append(graded.marked.score)
        if not scores:
            raise CommandError("Жодної роботи не перевірено.")
        self.stdout.write("]" if options["json"] else summary_text(scores))
        if unread := self.unopened + len(reading.unreadable_files):
            raise CommandError(f"Не прочитано файлів: {unread}.")

    def contents(self, paths: list[Path]) -> Iterator[tuple[str, bytes]]:
        for path in paths:
            try:
                with path.open("rb") as file:
                    yield str(path), file.read(MAX_FILE_BYTES + 1)
            except OSError:
                self.unopened += 1
                if path.is_dir():
                    self.stderr.write(f"{path}: це тека; вкажіть файли в ній.")
                else:
                    reason = "немає доступу до файлу" if path.exists() else "такого файлу немає"
                    self.stderr.write(f"{path}: {reason}.")
