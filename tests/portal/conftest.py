import pytest

from brakeweb.portal.works import Work
from tests.courses.cast import make_group, make_issue, make_student


@pytest.fixture
def student(teacher):
    return make_student(make_group(teacher))


@pytest.fixture
def work(student):
    """Variant 4, whose every value is in a published example."""
    return Work(make_issue(student, 4))
