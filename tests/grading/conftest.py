import pytest

from tests.courses.cast import make_group, make_issue, make_student
from tests.grading.works import ask


@pytest.fixture
def assignment(teacher):
    """Asks for the four steps of works.AIR."""
    course = make_group(teacher).course
    ask(course)
    return course


@pytest.fixture
def issue(assignment):
    """Variant 1, which Table А.1 offers to this student."""
    return make_issue(make_student(assignment.group, "Андрієнко", "Олена", "230110"), 1)


@pytest.fixture
def second_issue(assignment):
    return make_issue(make_student(assignment.group, "Антоненко", "Марко", "230120"), 1)
