import pytest

from tests.courses.cast import make_group


@pytest.fixture
def assignment(transactional_db, teacher):
    return make_group(teacher).course


@pytest.fixture
def with_redis(installation, own_redis):
    installation.env["REDIS_URL"] = own_redis.url
    return installation
