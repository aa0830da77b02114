import re
import sqlite3

from brakeweb.demo.filling import fill_demo, write_sample_upload
from brakeweb.grading.submissions import current_submissions


def test_the_demo_group_holds_typical_mistakes(teacher):
    works = {
        each.issue.student.surname: each for each in current_submissions(fill_demo(teacher).course)
    }
    assert [works[name].score for name in ("Абеткова", "Буферний", "Демонстрова")] == [100] * 3
    assert works["Вигадана"].first_wrong == "brake.design_coefficient"
    assert works["Макетний"].other_variant == 37
    assert works["Зразковий"].overridden
    codes = {code for work in works.values() for _, code, _ in work.errors}
    assert codes >= {"one-plate", "factor-41-7", "grade-sign", "unit-slip", "service-not-reduced"}


def test_the_sample_upload_can_be_graded(db, new_installation):
    write_sample_upload(new_installation.folder / "sample.xlsx")
    assert "Пробна" in new_installation.run("grade", "sample.xlsx").stdout


def test_the_command_fills_a_folder_of_its_own_once_and_serves_it(new_installation):
    unused_service = {"DATABASE_URL": "sqlite:///real.sqlite3"}
    printed = new_installation.run("demo", **unused_service).stdout
    assert "вигадано" in printed
    assert [path.name for path in new_installation.data_dir.iterdir()] == ["demo"]
    assert not (new_installation.folder / "real.sqlite3").exists()

    server = new_installation.serve("demo", "--serve")
    students_page = re.search(r"/s/\S+", printed)[0]
    assert "Новачкова" in server.request(students_page).body.decode()
    database = sqlite3.connect(new_installation.data_dir / "demo" / "brakeweb.sqlite3")
    assert database.execute("SELECT count(*) FROM courses_group").fetchone() == (1,)
    database.close()
