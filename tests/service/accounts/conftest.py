import pytest

from tests.support.accounts import Department


@pytest.fixture
def department(database, service_settings):
    return Department(database, service_settings)
