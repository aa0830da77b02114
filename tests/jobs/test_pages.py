from datetime import timedelta

import pytest
from django.utils import timezone

from brakeweb.jobs.models import Job
from brakeweb.jobs.queue import enqueue, run_pending
from tests.conftest import api_client_of, client_of
from tests.jobs import tasks


def test_the_page_shows_progress_and_then_goes_on(teacher, teacher_client):
    job = enqueue(tasks.lead_on, owner=teacher, title="<b>Перевірка</b>")
    Job.objects.update(done=3, total=8)
    page = teacher_client.get(job.get_absolute_url()).text
    assert 'value="3" max="8"' in page
    assert "<b>Перевірка" not in page
    run_pending()
    assert teacher_client.get(job.get_absolute_url()).url == "/account/"


@pytest.mark.parametrize(("minutes", "is_warned"), [(0, False), (2, True)])
def test_a_long_wait_is_explained(teacher, teacher_client, minutes, is_warned):
    job = enqueue(tasks.lead_on, owner=teacher, title="Перевірка")
    Job.objects.update(held_until=timezone.now() - timedelta(minutes=minutes))
    assert ("чекає довше" in teacher_client.get(job.get_absolute_url()).text) == is_warned


def test_a_failure_shows_its_reason(teacher, teacher_client):
    job = enqueue(tasks.refuse, owner=teacher, title="Друк")
    run_pending()
    assert "У групі немає здобувачів." in teacher_client.get(job.get_absolute_url()).text


def test_the_api_gives_the_state_and_then_the_file(teacher, teacher_api):
    address = f"/api/v1/jobs/{enqueue(tasks.write_file, owner=teacher, title='Друк', text='ї').pk}"
    assert teacher_api.get(address).json()["status"] == "queued"
    assert teacher_api.get(f"{address}/file").status_code == 404
    run_pending()
    file_url = teacher_api.get(address).json()["file_url"]
    assert teacher_api.get(file_url, headers={"Accept": "text/csv"}).content == "ї".encode()


def test_a_job_is_for_its_owner_alone(teacher, administrator, client):
    job = enqueue(tasks.write_file, owner=teacher, title="Друк", text="")
    run_pending()
    for page in (f"/jobs/{job.pk}/", f"/jobs/{job.pk}/file"):
        visitors = (client_of(teacher), client_of(administrator), client)
        assert [visitor.get(page).status_code for visitor in visitors] == [200, 404, 302]
        callers = (api_client_of(teacher), api_client_of(administrator), client)
        route = f"/api/v1{page.rstrip('/')}"
        assert [caller.get(route).status_code for caller in callers] == [200, 404, 401]


def test_an_open_page_follows_the_job_to_its_file(live_server, browser_page, teacher):
    job = enqueue(tasks.write_file, owner=teacher, title="Друк", text="ї")
    session = client_of(teacher).cookies["sessionid"].value
    cookie = {"name": "sessionid", "value": session, "url": live_server.url}
    browser_page.context.add_cookies([cookie])
    browser_page.goto(live_server.url + job.get_absolute_url())
    Job.objects.update(done=3, total=8)
    browser_page.get_by_text("3 з 8").wait_for()
    run_pending()
    with browser_page.expect_download() as download:
        browser_page.get_by_role("link", name="Завантажити").click()
    assert download.value.path().read_text(encoding="utf-8") == "ї"
