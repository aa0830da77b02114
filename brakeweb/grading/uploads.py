"""Reading files of answers into stored rows, for a preview and then for marking."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import asdict, fields, replace
from datetime import timedelta
from typing import Any

from django.contrib.auth.models import User
from django.core.files.uploadedfile import UploadedFile
from django.db import transaction
from django.utils import timezone

from brakeweb.courses.models import Assignment, Issue
from brakeweb.courses.refusal import Refusal
from brakeweb.grading.answers import given_answers
from brakeweb.grading.basis import Basis
from brakeweb.grading.batches import mark_upload
from brakeweb.grading.copying import column_of
from brakeweb.grading.models import Upload, UploadRow
from brakeweb.grading.packing import pack
from brakeweb.grading.placing import Placement
from brakeweb.grading.schemes import save_scheme, scheme_of
from brakeweb.grading.syllabus import syllabus_of
from brakeweb.intake.answers import Reading, ReadWork, read_answer_files
from brakeweb.intake.errors import Problem, quoted
from brakeweb.intake.limits import MAX_FILE_BYTES
from brakeweb.intake.people import Person
from brakeweb.intake.vocabulary import Vocabulary
from brakeweb.jobs.models import Job
from brakeweb.jobs.queue import enqueue
from brakeweb.text import storable
from calculations.formulas.chain import Chain
from calculations.formulas.solution import Unsolvable
from calculations.formulas.steps import Step
from calculations.marking.answers import read_answer
from calculations.marking.numbers import UnreadableNumber

MOST_PROBLEMS_KEPT = 500
MOST_REASONS_TOLD = 5
PREVIEW_LIFETIME = timedelta(days=7)


def read_upload(assignment: Assignment, files: Iterable[UploadedFile], author: User) -> Upload:
    """Stores what the files hold and marks nothing. Refuses files that give no work at all."""
    steps: dict[str, Step] = {}
    chains = _noting_steps(Basis(assignment).chains(), steps)
    contents = ((file.name or "файл", file.read(MAX_FILE_BYTES + 1)) for file in files)
    reading = read_answer_files(contents, Vocabulary(chains))
    rows = [
        _row(position, work)
        for position, work in enumerate(reading.works)
        if _is_for(assignment, work, reading)
    ]
    if not rows:
        reasons = [str(each) for each in reading.problems if each.skipped][:MOST_REASONS_TOLD]
        raise Refusal(storable(" ".join(["Не знайдено жодної роботи.", *reasons])))
    with transaction.atomic():
        assignment.uploads.filter(
            accepted=None, created__lt=timezone.now() - PREVIEW_LIFETIME
        ).delete()
        upload = assignment.uploads.create(author=author, report=_report(reading, steps))
        for row in rows:
            row.upload = upload
        UploadRow.objects.bulk_create(rows, batch_size=500)
    return upload


def lacking_steps(upload: Upload, placements: Iterable[Placement]) -> list[Step]:
    """Steps that the assignment asks for and the files have no column for, judged by one work."""
    basis, offered = Basis(upload.assignment), set(map(column_of, upload.report["cells"]))
    for each in placements:
        if not each.refusal and (each.issue or each.variant):
            with suppress(Unsolvable):
                chain = basis.chain(each.issue or Issue(), each.variant)
                steps = (chain.cells[cell].step for cell in basis.scheme.asked_cells(chain))
                return [step for step in dict.fromkeys(steps) if step.id not in offered]
    return []


def ask_only_uploaded(upload: Upload) -> None:
    """Changes the assignment's settings to ask for the steps that the files have columns for."""
    syllabus, offered = syllabus_of(upload.assignment), set(map(column_of, upload.report["cells"]))
    asked = tuple(step_id for step_id in syllabus.steps if step_id in offered)
    scheme = replace(scheme_of(upload.assignment), asked=asked)
    syllabus.check(scheme)
    save_scheme(upload.assignment, scheme)


@transaction.atomic
def accept_upload(upload: Upload, author: User, add_students: bool = True) -> Job:
    """Queues the marking. A second call gives the same job, unless that one failed."""
    locked = Upload.objects.select_for_update(no_key=True).filter(pk=upload.pk).first()
    if locked is None:
        raise Refusal("Це завантаження вже скасовано.")
    if locked.job and locked.job.status != Job.Status.FAILED:
        return locked.job
    if locked.accepted is None:
        locked.accepted, locked.add_students = timezone.now(), add_students
    locked.job = enqueue(
        mark_upload,
        owner=author,
        title=f"Перевірка робіт групи {upload.assignment.group}",
        assignment_id=upload.assignment_id,
        upload_id=upload.pk,
    )
    locked.save(update_fields=["accepted", "add_students", "job"])
    return locked.job


@transaction.atomic
def discard_upload(upload: Upload) -> None:
    locked = Upload.objects.select_for_update().filter(pk=upload.pk).first()
    if locked and locked.accepted:
        raise Refusal("Ці роботи вже прийнято на перевірку.")
    Upload.objects.filter(pk=upload.pk).delete()


def _noting_steps(chains: Iterable[Chain], steps: dict[str, Step]) -> Iterator[Chain]:
    """The reader builds only the chains that it needs; their steps are noted on the way."""
    for chain in chains:
        steps.update((cell_id, cell.step) for cell_id, cell in chain.cells.items())
        yield chain


def _is_for(assignment: Assignment, work: ReadWork, reading: Reading) -> bool:
    if work.work_key in ("", assignment.work):
        return True
    message = "це книга відповідей до іншої роботи; пропущено"
    reading.problems.append(Problem(work.place.file, work.place.row, "", message, skipped=True))
    return False


def _row(position: int, work: ReadWork) -> UploadRow:
    answers = given_answers(work.answers)
    return UploadRow(
        position=position,
        place=storable(str(work.place)),
        person=storable({each.name: getattr(work, each.name) for each in fields(Person)}),
        packed_answers=pack(answers),
        answer_count=len(answers),
    )


def _report(reading: Reading, steps: dict[str, Step]) -> dict[str, Any]:
    problems = sorted(reading.problems, key=lambda problem: not problem.skipped)
    problems += _unreadable_cells(reading, steps)
    report: dict[str, Any] = storable(
        {
            "columns": list(reading.columns.items()),
            "cells": sorted({cell_id for work in reading.works for cell_id in work.answers}),
            "problems": [asdict(problem) for problem in problems[:MOST_PROBLEMS_KEPT]],
            "problem_count": len(problems),
        }
    )
    return report


def _unreadable_cells(reading: Reading, steps: dict[str, Step]) -> Iterator[Problem]:
    for work in reading.works:
        for cell_id, typed in work.answers.items():
            if isinstance(typed, str) and cell_id in steps:
                try:
                    read_answer(steps[cell_id], typed)
                except UnreadableNumber as error:
                    message = f"{work.surname}, {quoted(typed)}: {error.reason}".lstrip(", ")
                    yield Problem(work.place.file, work.place.row, cell_id, message)
