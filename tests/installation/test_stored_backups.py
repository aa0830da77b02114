"""Backups of the demo that released versions made. Add one for a release; never replace one."""

import gzip
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from django.urls import reverse

from brakeweb.grading.models import Submission
from brakeweb.installation.backups import restore_backup
from tests.conftest import client_of

STORED = Path(__file__).parent / "backups"


@pytest.mark.parametrize("version", ["1.0.0"])
def test_a_released_versions_backup_opens_with_its_works(transactional_db, tmp_path, version):
    backup, plain = STORED / f"{version}.brakeweb", tmp_path / "plain.sqlite3"
    plain.write_bytes(gzip.decompress(backup.read_bytes()))
    with closing(sqlite3.connect(plain)) as database:
        scores = dict(database.execute("SELECT id, score FROM grading_submission"))

    restore_backup(backup)

    assert dict(Submission.objects.values_list("pk", "score")) == scores
    worst = Submission.objects.order_by("score").first()
    client = client_of(worst.issue.assignment.group.owner)
    for page in (
        worst.get_absolute_url(),
        reverse("grading:gradebook", args=[worst.issue.assignment_id]),
        worst.issue.student.link_path,
    ):
        assert worst.issue.student.surname in client.get(page).text
