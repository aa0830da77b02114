"""The command line's help and complaints, in Ukrainian."""

import argparse
from collections.abc import Sequence
from typing import Any

from django.core.management import BaseCommand, get_commands, load_command_class

from brakeweb.environment import IS_INSTALLED

PROGRAM = "brakeweb" if IS_INSTALLED else "./run"
DJANGO_OPTIONS = {
    *["--version", "--verbosity", "--settings", "--pythonpath", "--traceback"],
    *["--no-color", "--force-color", "--skip-checks"],
}
ARGPARSE_WORDING = {
    "usage: ": "Виклик: ",
    "positional arguments": "аргументи",
    "options": "параметри",
    "show this help message and exit": "показати цю довідку",
    "%(prog)s: error: %(message)s\n": "Помилка: %(message)s\n",
    "argument %(argument_name)s: %(message)s": "%(argument_name)s: %(message)s",
    "the following arguments are required: %s": "не вказано %s",
    "one of the arguments %s is required": "вкажіть одне з: %s",
    "unrecognized arguments: %s": "невідомі аргументи: %s",
    "expected one argument": "бракує значення",
    "expected at least one argument": "бракує значення",
    "not allowed with argument %s": "не можна вказувати разом із %s",
    "invalid %(type)s value: %(value)r": "непридатне значення %(value)r",
    "invalid choice: %(value)r (choose from %(choices)s)": "%(value)r немає серед %(choices)s",
}


def own_commands() -> list[str]:
    apps = get_commands().items()
    return sorted(name for name, app in apps if app.startswith(("brakeweb", "variants")))


def load(name: str) -> BaseCommand:
    command = load_command_class(get_commands()[name], name)
    # Django's checks import every view, which would double the time of a short command.
    command.requires_system_checks = []
    command.suppressed_base_arguments = DJANGO_OPTIONS
    return command


def parse(command: BaseCommand, name: str, arguments: Sequence[str]) -> dict[str, Any]:
    # argparse ships no translations, and takes its wording from this one function.
    vars(argparse)["_"] = lambda message: ARGPARSE_WORDING.get(message, message)
    parser = command.create_parser(PROGRAM, name)
    parser.prog, parser.called_from_command_line = f"{PROGRAM} {name}", True
    return vars(parser.parse_args(arguments))


def overview() -> str:
    summaries = {name: load(name).help.partition(". ")[0].rstrip(".") for name in own_commands()}
    summaries["changepassword"] = "Замінити пароль користувача"
    if not IS_INSTALLED:
        summaries["test"] = "Виконати тести"
    lines = [f"  {name:<16}{summary}" for name, summary in sorted(summaries.items())]
    return "\n".join(
        [
            f"Виклик: {PROGRAM} [КОМАНДА]. Без команди запускає сайт.\n",
            *lines,
            f"\nДокладніше: {PROGRAM} help КОМАНДА. Команди Django теж працюють.",
        ]
    )
