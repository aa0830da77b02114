import gc
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser

from brakeweb.intake.answers import read_answer_files
from brakeweb.intake.grade_batch import Batch
from brakeweb.intake.grade_report import summary_text
from brakeweb.intake.grades import Variants
from brakeweb.intake.limits import MAX_FILE_BYTES
from brakeweb.intake.vocabulary import Vocabulary

OPENING_FAULTS: dict[type[OSError], str] = {
    FileNotFoundError: "такого файлу немає",
    IsADirectoryError: "це тека; вкажіть файли в ній",
    PermissionError: "немає доступу до файлу",
}


class Command(BaseCommand):
    help = "Перевірити відповіді до курсового проєкту з файлів, нічого не зберігаючи."
    requires_system_checks = []

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument(
            "files", nargs="+", metavar="ФАЙЛ", type=Path, help="CSV, xlsx, xls, ods або zip"
        )
        parser.add_argument("--json", action="store_true", help="вивести кожен вердикт у JSON")

    def handle(self, *args: Any, **options: Any) -> None:
        # The chains live to the end, and looking through them for garbage took a fifth of the run.
        thresholds = gc.get_threshold()
        gc.set_threshold(1_000_000)
        try:
            self.grade(options["files"], options["json"])
        finally:
            gc.set_threshold(*thresholds)

    def grade(self, paths: list[Path], as_json: bool) -> None:
        self.unopened = 0
        variants = Variants()
        vocabulary = Vocabulary(chain for _, chain in variants.solvable())
        reading = read_answer_files(self.contents(paths), vocabulary, keep_blank=True)
        for problem in reading.problems:
            self.stderr.write(str(problem))
        scores: list[float] = []
        for score, text, remarks in Batch(reading.works, variants, as_json).reports():
            for remark in remarks:
                self.stderr.write(remark)
            if score is not None:
                opening = (",\n" if scores else "[") if as_json else ""
                self.stdout.write(opening + text, ending="")
                scores.append(score)
        if not scores:
            raise CommandError("Жодної роботи не перевірено.")
        self.stdout.write("]" if as_json else summary_text(scores))
        if unread := self.unopened + len(reading.unreadable_files):
            raise CommandError(f"Не прочитано файлів: {unread}.")

    def contents(self, paths: list[Path]) -> Iterator[tuple[str, bytes]]:
        for path in paths:
            try:
                with path.open("rb") as file:
                    yield str(path), file.read(MAX_FILE_BYTES + 1)
            except OSError as error:
                self.unopened += 1
                reason = OPENING_FAULTS.get(type(error), "файл не вдалося відкрити")
                self.stderr.write(f"{path}: {reason}.")
