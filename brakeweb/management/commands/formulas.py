from typing import Any

from django.core.management.base import BaseCommand

from brakeweb.solutions.formula_index import index_markdown


class Command(BaseCommand):
    help = "Надрукувати покажчик формул методичних вказівок у форматі Markdown."

    def handle(self, *args: Any, **options: Any) -> None:
        self.stdout.write(index_markdown())
