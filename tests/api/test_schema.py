from django.core.management import call_command

from brakeweb.courses.printing import start_group_sheets
from brakeweb.jobs.queue import run_pending
from tests.courses.cast import make_group


def test_the_schema_is_valid_and_describes_every_route_without_a_warning(db, tmp_path):
    call_command("spectacular", validate=True, fail_on_warn=True, file=tmp_path / "schema.yaml")
    assert "/api/v1/jobs/{id}" in (tmp_path / "schema.yaml").read_text(encoding="utf-8")


def test_anybody_can_read_the_schema_with_its_error_shape(db, client):
    schema = client.get("/api/v1/schema").json()
    error = schema["paths"]["/api/v1/jobs/{id}"]["get"]["responses"]["4XX"]
    assert error["content"]["application/json"]["schema"] == {"$ref": "#/components/schemas/Error"}
    assert schema["components"]["schemas"]["Error"]["required"] == ["detail"]


def test_the_schema_names_the_type_of_a_jobs_file(teacher, teacher_api):
    job = start_group_sheets(make_group(teacher, people=1).course, teacher, with_data=False)
    run_pending()
    paths = teacher_api.get("/api/v1/schema").json()["paths"]
    documented = paths["/api/v1/jobs/{id}/file"]["get"]["responses"]["200"]["content"]
    assert teacher_api.get(f"/api/v1/jobs/{job.pk}/file")["Content-Type"] in documented
