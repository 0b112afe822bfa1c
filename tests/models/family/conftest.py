import pytest

from tests.models.family.households import irish_lives


@pytest.fixture(scope="package")
def plain():
    """Lives with every optional feature off."""
    return irish_lives({})
