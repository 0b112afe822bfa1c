import pytest

from lifecourse.service.schedules import firing, routes, store
from tests.service.schedules.nights import Clock, Nights


@pytest.fixture
def clock(database, service_settings, monkeypatch):
    """Stands in for the database's clock, wherever schedules read it."""
    held = Clock(database, service_settings)
    for module in (firing, routes, store):
        monkeypatch.setattr(module, "now", lambda _: held.moment)
    return held


@pytest.fixture
def nights(api, clock):
    return Nights(api, clock)
