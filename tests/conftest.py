import shutil
from contextlib import closing
from functools import cache

import pytest
import sqlalchemy as sa

from lifecourse.service.settings import ServiceSettings
from lifecourse.service.store.database import Database
from lifecourse.service.store.migrations import migrate
from lifecourse_worker.worker import Worker
from tests.support.processes import Server
from tests.support.stores import PostgreSQL


@pytest.fixture(scope="session")
def server(tmp_path_factory):
    """The product as it starts with no settings: SQLite and local workers."""
    with Server(tmp_path_factory.mktemp("server")) as started:
        yield started


@pytest.fixture(scope="session")
def postgresql():
    with PostgreSQL() as started:
        yield started


@pytest.fixture(params=["sqlite", "postgresql"])
def service_settings(request, tmp_path):
    """Settings that name an empty database, of each kind in turn."""
    if request.param == "sqlite":
        url = f"sqlite:///{tmp_path}/lifecourse.db"
    else:
        url = request.getfixturevalue("postgresql").new_database()
    return ServiceSettings(database_url=url, broker_url=None, lease_seconds=20)


@pytest.fixture
def empty_database(service_settings):
    opened = Database.open(service_settings)
    yield opened
    opened.close()


@pytest.fixture(scope="session")
def migrated(tmp_path_factory, request):
    """Gives the name of a database of either kind to copy, which is quicker than migrating each."""

    @cache
    def make(is_sqlite):
        file = tmp_path_factory.mktemp("migrated") / "lifecourse.db"
        url = f"sqlite:///{file}" if is_sqlite else request.getfixturevalue("postgresql").new_database()
        with closing(Database.open(ServiceSettings(database_url=url))) as opened:
            migrate(opened)
        return opened.engine.url.database

    return make


@pytest.fixture
def database(empty_database, migrated, request):
    if sa.inspect(empty_database.engine).get_table_names():  # An earlier fixture has loaded a dump.
        migrate(empty_database)
        return empty_database
    empty_database.close()
    source, target = migrated(empty_database.is_sqlite), empty_database.engine.url.database
    copy = shutil.copy if empty_database.is_sqlite else request.getfixturevalue("postgresql").copy
    copy(source, target)
    return empty_database


@pytest.fixture
def worker(database, service_settings):
    return Worker(database, service_settings, threads=1)
