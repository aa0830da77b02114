import pytest

from variants.models import Variant


@pytest.fixture
def stuck_variant(db):
    """Variant 4 with a locomotive that cannot move, written past the admin's checks."""
    Variant.objects.filter(pk=4).update(traction=1)
