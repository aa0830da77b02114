"""The `brakeweb` command, which is also what `./run` starts: prepare, then do one command."""

import gc
import io
import os
import sys

import django
from django.core import management
from django.db import Error as DatabaseError

from brakeweb import __version__
from brakeweb.environment import IS_INSTALLED, PACKAGE_DIR, SetupError, switch_to_demo
from brakeweb.installation import usage

# Django's commands that inspect or change the schema must find it as it is.
UNPREPARED = {"check", "makemigrations", "migrate", "showmigrations", "spectacular", "sqlmigrate"}
INTERRUPTED = 130


def main() -> None:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "brakeweb.settings")
    # The matrices are small, and idle BLAS threads would take the cores that pages need.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    if sys.platform == "darwin":
        os.environ.setdefault("DYLD_FALLBACK_LIBRARY_PATH", "/opt/homebrew/lib:/usr/local/lib")
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # Windows would write redirected output in a code page that lacks Greek letters.
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    try:
        dispatch(*(sys.argv[1:] or ["serve"]))
        sys.stdout.flush()
        # Or else the exit would first search all that the command made for garbage.
        gc.freeze()
    except (SetupError, management.CommandError) as error:
        print(error, file=sys.stderr)
        sys.exit(getattr(error, "returncode", 1))
    except DatabaseError as error:
        sys.exit(f"База даних недоступна, зайнята або пошкоджена: {error}")
    except BrokenPipeError:
        # The reader, such as `head`, has had enough. This keeps the last flush quiet too.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except OSError as error:
        sys.exit(f"Не вдалося прочитати або записати файл: {error}")
    except KeyboardInterrupt:
        sys.exit(INTERRUPTED)


def dispatch(name: str, *arguments: str) -> None:
    if name == "test":
        sys.exit(run_tests(*arguments))
    if name in ("version", "--version"):
        print(__version__)
        return
    if name == "demo":
        switch_to_demo()
    set_up_django()
    from brakeweb.installation.preparing import prepare

    if name in ("help", "--help", "-h"):
        if arguments:
            dispatch(arguments[0], "--help")
        else:
            print(usage.overview())
    elif name in usage.own_commands():
        command = usage.load(name)
        options = usage.parse(command, name, arguments)
        prepare()
        command.execute(*options.pop("args", ()), **options)
    elif name in management.get_commands():
        if name not in UNPREPARED:
            prepare()
        management.execute_from_command_line([usage.PROGRAM, name, *arguments])
    else:
        raise management.CommandError(f"Команди «{name}» немає.\n\n{usage.overview()}")


def set_up_django() -> None:
    # Imports make many objects and no garbage, so searching them for it is wasted time.
    gc.disable()
    django.setup()
    gc.freeze()
    gc.enable()


def run_tests(*arguments: str) -> int:
    if IS_INSTALLED:
        raise SetupError("Тести є лише в клоні репозиторію: виконайте там ./run test.")
    import subprocess

    from brakeweb.installation.pango import ensure_pango

    ensure_pango()
    environment = os.environ | {"DJANGO_SETTINGS_MODULE": "tests.settings"}
    is_whole_suite = all(each.startswith("-") for each in arguments)
    parallel = ["--numprocesses=auto", "--maxprocesses=4"] if is_whole_suite else []
    pytest = [sys.executable, "-m", "pytest", *parallel, *arguments]
    return subprocess.call(pytest, cwd=PACKAGE_DIR.parent, env=environment)
