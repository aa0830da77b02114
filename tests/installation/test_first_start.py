import re
import signal
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.contrib.auth.models import User

from brakeweb.installation import pango
from brakeweb.installation.models import Preparation
from brakeweb.installation.preparing import create_first_administrator, mark_prepared, prepare
from tests.waiting import wait_until
from variants.models import SelectionCell

COUNT_VARIANTS = ["shell", "-v0", "-c", "print(Variant.objects.count())"]


def test_two_first_commands_at_once_and_then_the_first_serving(new_installation):
    with ThreadPoolExecutor() as pool:
        firsts = list(pool.map(lambda _: new_installation.run(*COUNT_VARIANTS), range(2)))
    assert [first.stdout for first in firsts] == ["80\n", "80\n"]
    assert sum("Готую базу даних" in first.stderr for first in firsts) == 1
    assert not any("Пароль" in first.stderr for first in firsts)
    key = (new_installation.data_dir / "secret_key").read_text()

    server = new_installation.serve()
    password = re.search(r"Пароль: (\S+)", server.output)[1]
    cookie = server.request("/login/").headers["Set-Cookie"].partition(";")[0]
    headers = {"Cookie": cookie, "X-CSRFToken": cookie.partition("=")[2]}
    form = f"username=admin&password={password}".encode()
    assert server.request("/login/", form, headers).status == 302
    assert server.request("/static/css/site.css").status == 200
    assert "Сторінку не знайдено" in server.request("/nothing").body.decode()

    second = new_installation.run("serve", check=False, BRAKEWEB_PORT=server.url.split(":")[-1])
    assert second.returncode == 1
    assert "BRAKEWEB_PORT" in second.stderr

    server.signal(signal.SIGTERM)
    assert server.child.wait(60) == 0
    assert server.start().output.count("Пароль:") == 1
    server.child.kill()
    wait_until(lambda: not server.is_ready())
    assert "Traceback" not in server.output
    assert (new_installation.data_dir / "secret_key").read_text() == key
    assert (new_installation.data_dir / "secret_key").stat().st_mode & 0o077 == 0


@pytest.mark.parametrize(
    ("arguments", "environment", "message"),
    [
        (["fly"], {}, "Команди «fly» немає"),
        (["backup"], {}, "не вказано ФАЙЛ"),
        (["serve"], {"BRAKEWEB_HTTPS": "maybe"}, "BRAKEWEB_HTTPS має бути 1 або 0"),
        (["serve"], {"DATABASE_URL": "nonsense"}, "DATABASE_URL має вигляд"),
        (["serve"], {"BRAKEWEB_DATA_DIR": __file__}, "Не вдалося створити теку даних"),
    ],
)
def test_a_slip_on_the_command_line_is_explained(new_installation, arguments, environment, message):
    done = new_installation.run(*arguments, check=False, **environment)
    assert (done.returncode != 0, done.stdout) == (True, "")
    assert message in done.stderr


def test_a_prepared_database_costs_one_query(db, django_assert_num_queries):
    mark_prepared()
    with django_assert_num_queries(1):
        prepare()


def test_a_new_version_adds_the_reference_rows_that_are_missing(transactional_db):
    Preparation.objects.create(fingerprint="of an earlier version")
    SelectionCell.objects.first().delete()
    prepare()
    assert SelectionCell.objects.count() == 80


def test_the_first_administrator_never_takes_over_a_teachers_name(db):
    User.objects.create_user("admin")
    name, password = create_first_administrator()
    assert User.objects.get(is_superuser=True, username=name).check_password(password)
    assert (name, create_first_administrator()) == ("admin2", None)


@pytest.mark.parametrize(
    ("platform", "manager", "command"),
    [
        ("linux", "dnf", "sudo sh -c 'dnf install -y pango'"),
        ("darwin", None, "brew install pango"),
        ("win32", None, "mingw-w64-x86_64-pango"),
    ],
)
def test_the_advice_on_pango_fits_the_system(platform, manager, command):
    assert pango.advice(platform, manager).endswith(command)
