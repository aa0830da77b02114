import secrets
import sys
from argparse import ArgumentParser, BooleanOptionalAction
from typing import Any

from django.conf import settings
from django.contrib.auth.models import User
from django.core.management import BaseCommand, CommandError, call_command

from brakeweb import environment
from brakeweb.installation.usage import PROGRAM

SAMPLE_UPLOAD = "demo-answers.xlsx"


class Command(BaseCommand):
    help = "Показати сайт із вигаданою групою. Її дані лежать в окремій теці."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument(
            "--serve",
            action=BooleanOptionalAction,
            help="чи запускати сайт; у терміналі він запускається сам",
        )

    def handle(self, *args: Any, serve: bool | None, **options: Any) -> None:
        from brakeweb.courses.models import Group
        from brakeweb.demo.filling import GROUP_NAME, fill_demo, write_sample_upload
        from brakeweb.demo.students import NOT_STARTED

        if settings.DATA_DIR.name != environment.DEMO_FOLDER or environment.text("DATABASE_URL"):
            raise CommandError(f"Щоб не зачепити справжніх даних, виконайте {PROGRAM} demo.")
        teacher, _ = User.objects.get_or_create(
            username="demo",
            defaults={"first_name": "Демо", "is_staff": True, "is_superuser": True},
        )
        password = secrets.token_hex(6)
        teacher.set_password(password)
        teacher.save()
        group = Group.objects.filter(owner=teacher, name=GROUP_NAME).first() or fill_demo(teacher)
        write_sample_upload(settings.DATA_DIR / SAMPLE_UPLOAD)

        site = f"http://{settings.BIND}:{environment.port()}"
        lines = [
            f"Демонстрацію підготовлено в {settings.DATA_DIR}. Усіх людей у ній вигадано.",
            f"  Група: {site}{group.get_absolute_url()}",
            f"  Ім’я користувача: {teacher.username}",
            f"  Пароль: {password}",
            f"  Файл, який можна завантажити: {settings.DATA_DIR / SAMPLE_UPLOAD}",
        ]
        if student := group.students.filter(surname=NOT_STARTED.surname).first():
            lines.append(f"  Сторінка студентки: {site}{student.link_path}")
        print(*lines, sep="\n", flush=True)
        if sys.stdout.isatty() if serve is None else serve:
            call_command("serve")
        else:
            print(f"Запустити сайт із цими даними: {PROGRAM} demo --serve")
