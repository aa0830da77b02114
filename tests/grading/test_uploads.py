import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from brakeweb.courses.models import Issue, Student
from brakeweb.courses.refusal import Refusal
from brakeweb.grading.batches import mark_upload
from brakeweb.grading.models import Result, Submission, Upload
from brakeweb.grading.results import CHUNK
from brakeweb.grading.submissions import current_scores
from brakeweb.grading.uploads import accept_upload, discard_upload, read_upload
from brakeweb.jobs.queue import Progress, run_pending
from tests.courses.cast import make_student
from tests.grading.works import air, ask, hand_in, key, upload_and_mark, wide_file
from variants.models import SelectionCell


def counts(data):
    return data["marked"], data["unchanged"], data["refused"]


def test_reading_reports_by_row_and_column_and_saves_no_work(assignment, teacher):
    good = wide_file(("Андрієнко", "230110", 1, air(pressure="5,3,3", presure_abs=1)))
    empty = SimpleUploadedFile("порожній.xlsx", b"")

    upload = read_upload(assignment, [good, empty], teacher)

    problems = upload.report["problems"]
    assert [(each["file"], each["row"], each["column"]) for each in problems] == [
        ("порожній.xlsx", None, ""),
        ("роботи.csv", 1, "H"),
        ("роботи.csv", 2, "air.pressure"),
    ]
    assert upload.rows.get().answer_count == 4
    assert not Student.objects.exists() and not Submission.objects.exists()


def test_files_without_a_work_are_refused_with_the_cause(assignment, teacher):
    with pytest.raises(Refusal, match=r"нічого\.csv: .*порожній"):
        read_upload(assignment, [SimpleUploadedFile("нічого.csv", b"")], teacher)
    assert not Upload.objects.exists()


def test_known_and_new_students_are_marked_and_a_bad_row_sinks_nothing(assignment, issue):
    file = wide_file(
        ("андрієнко", "0230110", "", air(pressure=0.9)),
        ("Бондар Тарас", "230111", 81, air()),
        ("Антоненко Марко", "230120", 1, air()),
    )

    upload, data = upload_and_mark(assignment, file)

    assert counts(data) == (2, 0, 1)
    assert [row.refusal for row in upload.rows.all()] == ["", "варіанта 81 немає", ""]
    newcomer = Issue.objects.get(student__surname="Антоненко", student__first_name="Марко")
    assert (newcomer.variant_id, newcomer.source) == (1, "file")
    assert current_scores(assignment) == {issue.student_id: 75, newcomer.student_id: 100}
    assert Student.objects.count() == 2


def test_students_are_added_only_when_asked(assignment):
    file = wide_file(("Андрієнко", "230110", 1, air()))

    assert counts(upload_and_mark(assignment, file, add_students=False)[1]) == (0, 0, 1)
    assert not Student.objects.exists()


@pytest.mark.parametrize(
    ("name", "record_book", "refusal"),
    [
        ("Зовсімінший Петро", "230110", "належить іншому студентові"),
        ("Андрієнко Олена", "999990", "іншу залікову книжку"),
        ("Бондар", "", "кілька студентів"),
        ("Я" * 101, "5", "задовге"),
        ("Smith", "7", "варіант не вказано"),
    ],
)
def test_a_doubtful_row_is_given_to_nobody(assignment, issue, name, record_book, refusal):
    make_student(assignment.group, "Бондар", "Тарас", "1")
    make_student(assignment.group, "Бондар", "Іван", "2")

    upload, _ = upload_and_mark(assignment, wide_file((name, record_book, "", air())))

    assert refusal in upload.rows.get().refusal
    assert (Student.objects.count(), Submission.objects.count()) == (3, 0)


def test_a_misspelt_surname_is_found_by_the_record_book(assignment, issue):
    upload_and_mark(assignment, wide_file(("Андріенко", "230110", 1, air())))

    assert current_scores(assignment) == {issue.student_id: 100}


def test_other_groups_in_the_same_file_are_left_out(assignment):
    text = "Прізвище;Група;Варіант;air.pressure\nАндрієнко;101-вг;1;0,4\nБондар;102-ВГ;1;0,4"

    upload, _ = upload_and_mark(assignment, SimpleUploadedFile("потік.csv", text.encode()))

    assert [row.refusal for row in upload.rows.all()] == ["", "студент іншої групи: «102-ВГ»"]


def test_a_missing_variant_is_told_by_the_numbers(assignment):
    SelectionCell.objects.filter(first=1).update(first=2, second=22, third=3)
    ask(assignment, "everything")

    upload_and_mark(assignment, wide_file(("Андрієнко", "230110", "", key(22))))

    assert (Issue.objects.get().variant_id, Submission.objects.get().score) == (22, 100)


def test_a_variant_other_than_the_issued_one_is_marked_as_stated(assignment, issue):
    ask(assignment, "everything")

    upload_and_mark(assignment, wide_file(("Андрієнко", "230110", 22, key(22))))

    assert (Result.objects.get().variant, Result.objects.get().score) == (22, 100)
    assert Issue.objects.get().variant_id == 1


def test_a_students_last_row_counts_and_repeats_are_one_attempt(assignment):
    person = ("Андрієнко", "230110", 1)
    rows = [(*person, air()), (*person, air(pressure=0.9)), (*person, air())]

    _, first = upload_and_mark(assignment, wide_file(*rows))
    _, second = upload_and_mark(assignment, wide_file(*rows))

    assert (counts(first), counts(second)) == ((2, 1, 0), (0, 3, 0))
    assert list(current_scores(assignment).values()) == [100]
    assert Result.objects.count() == 2


def test_an_interrupted_job_goes_on_and_marks_each_work_once(assignment, teacher):
    class Dying(Progress):
        def report(self, done, total):
            if done > CHUNK:
                raise SystemExit

    rows = [("Андрієнко", f"{number}0", 1, air()) for number in range(1, CHUNK + 6)]
    upload = read_upload(assignment, [wide_file(*rows)], teacher)
    accept_upload(upload, teacher)

    with pytest.raises(SystemExit):
        mark_upload(Dying(), assignment.pk, upload.pk)
    assert Submission.objects.count() == CHUNK

    for _ in range(2):
        assert counts(mark_upload(Progress(), assignment.pk, upload.pk).data) == (len(rows), 0, 0)
    assert (Student.objects.count(), Result.objects.count()) == (len(rows), len(rows))


def test_a_late_job_does_not_displace_a_newer_work(assignment, issue, teacher):
    file = wide_file(("Андрієнко", "230110", 1, air(pressure=0.9)))
    accept_upload(read_upload(assignment, [file], teacher), teacher)
    hand_in(issue, air())

    run_pending()

    assert Submission.objects.count() == 2
    assert current_scores(assignment) == {issue.student_id: 100}


def test_accepting_twice_is_one_job_and_cannot_be_undone(assignment, teacher):
    upload = read_upload(assignment, [wide_file(("Андрієнко", "230110", 1, air()))], teacher)

    assert accept_upload(upload, teacher) == accept_upload(upload, teacher)
    with pytest.raises(Refusal, match="вже прийнято"):
        discard_upload(upload)
