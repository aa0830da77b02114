from typing import Any

from django.core.management.base import BaseCommand

from variants.loading import load_reference


class Command(BaseCommand):
    help = "Додати довідкові дані, яких бракує в базі. Виправлені значення не змінює."
    requires_system_checks = []

    def handle(self, *args: Any, **options: Any) -> None:
        added = load_reference()
        if options["verbosity"] > 1:
            self.stderr.write(f"Додано рядків: {added}.", style_func=str)
