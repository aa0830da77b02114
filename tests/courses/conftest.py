import pytest

from tests.courses.cast import make_group


@pytest.fixture
def group(teacher):
    return make_group(teacher)
