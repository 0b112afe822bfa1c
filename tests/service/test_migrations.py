import gzip
import json
import sqlite3
import subprocess
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path

import pytest
import sqlalchemy as sa
from alembic.autogenerate import compare_metadata
from alembic.runtime.migration import MigrationContext

from lifecourse.errors import InputError
from lifecourse.service.store.columns import metadata
from lifecourse.service.store.migrations import migrate
from tests.support.processes import lifecourse
from tests.support.programs import find_program

STORED = sorted((Path(__file__).parent.parent / "fixtures").glob("schema-*"))


def contains(found, saved):
    """A later version may add fields, and may change none."""
    if isinstance(saved, dict):
        return all(key in found and contains(found[key], value) for key, value in saved.items())
    if isinstance(saved, list):
        return len(found) == len(saved) and all(map(contains, found, saved))
    return found == saved


def test_migrations_and_tables_agree(database):
    with database.reading() as connection:
        assert compare_metadata(MigrationContext.configure(connection), metadata) == []


def test_processes_that_start_together_migrate_once(service_settings):
    with ThreadPoolExecutor(3) as pool:
        results = pool.map(
            lambda _: lifecourse("migrate", database_url=service_settings.database_url), range(3)
        )
    assert [(result.returncode, result.stderr) for result in results] == [(0, "")] * 3


def test_a_newer_schema_is_refused(database):
    with database.writing() as connection:
        connection.execute(sa.text("UPDATE alembic_version SET version_num = '9999'"))
    with pytest.raises(InputError, match="newer Lifecourse"):
        migrate(database)


def test_a_file_that_is_no_database_is_left_alone(tmp_path):
    file = tmp_path / "lifecourse.db"
    file.write_text("A minister's speech. " * 100)
    result = lifecourse("migrate", "--data-dir", tmp_path)
    assert (result.returncode, file.read_text()) == (2, "A minister's speech. " * 100)
    assert "not a database" in result.stderr


@pytest.fixture(params=STORED, ids=lambda folder: folder.name)
def saved_answers(request, service_settings, empty_database):
    """Restores a released schema's dump, and gives what the API then answered, by path."""
    kind = "sqlite" if empty_database.is_sqlite else "postgresql"
    dump = gzip.decompress((request.param / f"{kind}.sql.gz").read_bytes()).decode()
    if empty_database.is_sqlite:
        with closing(sqlite3.connect(empty_database.engine.url.database)) as connection:
            connection.executescript(dump)
    else:
        restore = [find_program("psql"), "-Xq", "--set=ON_ERROR_STOP=1", service_settings.database_url]
        subprocess.run(restore, input=dump, text=True, check=True, capture_output=True)
    return json.loads(gzip.decompress((request.param / f"{kind}.answers.json.gz").read_bytes()))


def test_a_stored_run_opens_whole(saved_answers, api):
    assert sum(len(answer.get("rows", ())) for answer in saved_answers.values()) > 1000
    for path, answer in saved_answers.items():
        assert contains(api.get(path).json(), answer), path


def test_a_table_that_is_newer_than_a_stored_run_is_empty(saved_answers, api):
    path = f"{min(saved_answers, key=len)}/tables/elasticities"
    table = api.get(path).json()
    assert table["rows"] == []
    assert api.get(path, params={"format": "csv"}).text == ",".join(table["columns"]) + "\n"
