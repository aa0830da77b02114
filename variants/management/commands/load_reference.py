from typing import Any

from django.core.management.base import BaseCommand

from variants.loading import load_reference


class Command(BaseCommand):
    help = "Add the shipped reference data that the database lacks. Corrections are kept."

    def handle(self, *args: Any, **options: Any) -> None:
        added = load_reference()
        if options["verbosity"] > 1:
            self.stderr.write(f"Додано рядків: {added}.", style_func=str)
