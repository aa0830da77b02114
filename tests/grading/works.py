"""Invented works. Their right numbers are an example file's, from a separate implementation."""

import csv
import io
import json
from pathlib import Path

from django.core.files.uploadedfile import SimpleUploadedFile

from brakeweb.grading.models import Source
from brakeweb.grading.schemes import save_scheme
from brakeweb.grading.submissions import submit
from brakeweb.grading.uploads import accept_upload, read_upload
from brakeweb.jobs.queue import run_pending
from calculations.marking.scheme import Scheme

EXAMPLES = Path(__file__).parent.parent / "course" / "examples"
# One section and four steps of equal weight, so each is worth 25.
AIR = ("air.piston_area", "air.min_volume", "air.pressure_abs", "air.pressure")


def key(variant=1):
    return json.loads((EXAMPLES / f"variant-{variant:02}.json").read_text("utf-8"))["values"]


def air(**changed):
    """Variant 1's answers to AIR, with some replaced: air(pressure="0,9")."""
    right = key()
    return {cell: right[cell] for cell in AIR} | {f"air.{k}": v for k, v in changed.items()}


def ask(assignment, steps=AIR, **settings):
    save_scheme(assignment, Scheme(asked=steps, **settings))


def hand_in(issue, answers):
    submission, _ = submit(issue, answers, Source.STUDENT_FORM)
    return submission


def wide_file(*rows, name="роботи.csv"):
    """Each row is (surname, record book, variant, answers); the surname may be a whole name."""
    cells = list(dict.fromkeys(cell for *_, answers in rows for cell in answers))
    text = io.StringIO()
    writer = csv.writer(text, delimiter=";")
    writer.writerow(["ПІБ", "Залікова книжка", "Варіант", *cells])
    writer.writerows([*person, *map(answers.get, cells)] for *person, answers in rows)
    return SimpleUploadedFile(name, text.getvalue().encode())


def upload_and_mark(assignment, *files, add_students=True):
    author = assignment.group.owner
    upload = read_upload(assignment, files, author)
    job = accept_upload(upload, author, add_students)
    run_pending()
    job.refresh_from_db()
    assert job.status == "done", job.error
    return upload, job.data
