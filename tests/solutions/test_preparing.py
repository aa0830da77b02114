import sys

import pytest
from django.core.management import CommandError, call_command

from brakeweb.documents import layout, reference
from brakeweb.jobs.models import Job
from brakeweb.jobs.queue import run_pending


@pytest.fixture(autouse=True)
def empty_cache(settings, tmp_path):
    settings.CACHE_DIR = tmp_path / "cache"


def pdf_jobs():
    return Job.objects.filter(title__contains="PDF")


def test_opening_the_page_prepares_the_finite_elements_and_the_pdf(teacher_client, monkeypatch):
    for _ in range(2):
        assert "ще не розраховано" in teacher_client.get("/variants/22/reference/").text
    assert run_pending() == 2

    monkeypatch.delattr(reference, "solution_pdf")
    assert teacher_client.get("/variants/22/reference.pdf").content.startswith(b"%PDF")
    assert "за Мізесом" in teacher_client.get("/variants/22/reference/").text
    assert run_pending() == 0


def test_leafing_through_variants_leaves_one_pdf_waiting(teacher_client):
    for variant in (1, 4, 22):
        teacher_client.get(f"/variants/{variant}/reference/")
    assert pdf_jobs().get().arguments == {"variant": 22}


def test_without_pango_the_page_opens_and_the_pdfs_say_why_not(
    teacher_client, monkeypatch, tmp_path
):
    (tmp_path / "weasyprint.py").write_text("raise OSError('cannot load library libpango')")
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    monkeypatch.delitem(sys.modules, "weasyprint", raising=False)
    layout._weasyprint.cache_clear()

    assert teacher_client.get("/variants/22/reference/").status_code == 200
    run_pending()
    assert "Pango" in pdf_jobs().get().error
    for name in ("reference", "key"):
        response = teacher_client.get(f"/variants/22/{name}.pdf")
        assert (response.status_code, "Pango" in response.text) == (503, True)
    with pytest.raises(CommandError, match="Pango"):
        call_command("solve", "22", "--pdf", tmp_path / "22.pdf")
