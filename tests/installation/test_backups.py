import gzip
import io
import json
import sqlite3
from contextlib import closing, contextmanager
from datetime import UTC, datetime

import pytest
from django.contrib.auth.models import User
from django.core.management import CommandError, call_command

from brakeweb.courses.models import Group, Student
from brakeweb.grading.models import Source
from brakeweb.grading.overrides import override_score
from brakeweb.grading.submissions import submit
from brakeweb.installation.backups import restore_backup, write_backup
from brakeweb.installation.preparing import mark_prepared
from brakeweb.jobs.models import Job
from brakeweb.jobs.queue import enqueue, run_pending
from tests.courses.cast import make_group, make_issue
from tests.jobs import tasks
from variants.models import Variant

pytestmark = pytest.mark.django_db(transaction=True)


@pytest.fixture
def backup(teacher, tmp_path):
    """A backup of a site with a marked work, a corrected variant, a file and an old date."""
    mark_prepared()
    issue = make_issue(make_group(teacher, people=3).students.first())
    work, _ = submit(issue, {"air.piston_area": "0,1"}, Source.TEACHER_FORM, teacher)
    override_score(work, 61.5, "Захист", teacher)
    Variant.objects.filter(pk=17).update(wagon_name="виправлений вагон")
    enqueue(tasks.write_file, owner=teacher, title="Друк", text="ї")
    run_pending()
    Job.objects.update(created_at=datetime(2020, 1, 2, 3, 4, 5, 678000, UTC), data={"a": [1.5]})
    write_backup(tmp_path / "site.brakeweb")
    return tmp_path / "site.brakeweb"


def everything():
    """Django's own dump, which shares no code with the backup."""
    output = io.StringIO()
    call_command("dumpdata", "--all", stdout=output)
    return json.loads(output.getvalue())


@contextmanager
def opened(backup):
    plain = backup.with_suffix(".sqlite3")
    plain.write_bytes(gzip.decompress(backup.read_bytes()))
    with closing(sqlite3.connect(plain, isolation_level=None)) as database:
        yield database
    backup.write_bytes(gzip.compress(plain.read_bytes()))


def test_everything_moves_to_postgresql_and_back(backup, new_installation, own_postgres):
    original = everything()
    new_installation.env["DATABASE_URL"] = own_postgres.url
    new_installation.run("restore", backup)
    assert json.loads(new_installation.run("dumpdata", "--all").stdout) == original

    new_installation.run("shell", "-c", "User.objects.create_user('next')")
    new_installation.run("backup", backup)
    Group.objects.all().delete()
    restore_backup(backup)
    User.objects.get(username="next").delete()
    assert everything() == original


def test_what_a_restore_replaces_can_be_brought_back(backup, teacher):
    make_group(teacher, name="Пізніша")
    later = everything()
    previous = restore_backup(backup)
    assert not Group.objects.filter(name="Пізніша").exists()
    restore_backup(previous)
    assert everything() == later


def test_a_backup_from_before_a_migration_is_migrated(backup):
    with opened(backup) as database:
        database.execute("DROP TABLE accounts_attemptcount")
        database.execute("DELETE FROM django_migrations WHERE app = 'accounts'")
    Group.objects.all().delete()
    restore_backup(backup)
    assert Student.objects.count() == 3


def from_the_future(backup):
    with opened(backup) as database:
        database.execute("INSERT INTO django_migrations VALUES (999, 'jobs', '9999', '2099-01-01')")


def with_an_orphan(backup):
    with opened(backup) as database:
        database.execute("UPDATE jobs_job SET owner_id = 999999")


def of_another_program(backup):
    with opened(backup) as database:
        database.execute("DROP TABLE django_migrations")


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda backup: backup.unlink(), "немає"),
        (lambda backup: backup.write_bytes(b""), "не є резервною копією"),
        (lambda backup: backup.write_bytes(backup.read_bytes()[:-2000]), "пошкоджено"),
        (of_another_program, "не є резервною копією"),
        (from_the_future, "новішою версією"),
        (with_an_orphan, "дані не змінено"),
    ],
)
def test_a_bad_backup_changes_nothing(backup, teacher, spoil, message):
    spoil(backup)
    make_group(teacher, name="Пізніша")
    before = everything()
    with pytest.raises(CommandError, match=message):
        call_command("restore", backup, yes=True)
    assert everything() == before


def test_a_backup_never_overwrites_another_kind_of_file(tmp_path):
    (tmp_path / "marks.csv").write_text("Прізвище", encoding="utf-8")
    with pytest.raises(CommandError, match="не резервна копія"):
        call_command("backup", tmp_path / "marks.csv")
    assert (tmp_path / "marks.csv").read_text(encoding="utf-8") == "Прізвище"
