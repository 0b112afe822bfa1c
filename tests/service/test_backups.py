import hashlib
import json
import random
import stat
import tracemalloc
import zipfile
from datetime import UTC, datetime, timedelta

import pytest
import sqlalchemy as sa
from fastapi.testclient import TestClient

from lifecourse.analysis.fingerprint import engine_fingerprint
from lifecourse.analysis.tables import TABLE_KEYS
from lifecourse.errors import InputError
from lifecourse.service.app import create_app
from lifecourse.service.audit.tables import events
from lifecourse.service.backups import saving
from lifecourse.service.backups.archive import open_backup
from lifecourse.service.backups.layout import PASSING
from lifecourse.service.backups.restoring import restore_backup
from lifecourse.service.backups.saving import save_backup
from lifecourse.service.context import Context
from lifecourse.service.jobs import queue
from lifecourse.service.jobs.tables import jobs
from lifecourse.service.panels.tables import panel_chunks
from lifecourse.service.runs.tables import data_tables, headline_rows
from lifecourse.service.settings import ServiceSettings
from lifecourse.service.store.columns import metadata
from lifecourse.service.store.database import Database
from lifecourse.service.store.migrations import known_schemas, migrate, schema_of
from lifecourse_worker.worker import Worker
from tests.support.processes import lifecourse
from tests.support.released import STORED, contains, load_dump, read_answers
from tests.support.scenarios import QUICK

SCENARIO = {
    "name": 'Age 67, "high" € \\n\u2028',
    "baseline": "au-2010",
    "axes": {
        "age_pension.income_taper": [0.1 + 0.2],
        "age_pension.age": [66],
    },  # Not in the alphabet's order.
    "settings": QUICK,
}
SAVED_BACKUPS = [file for folder in STORED for file in sorted(folder.glob("*.backup.zip"))]

from_sqlite = pytest.mark.parametrize("service_settings", ["sqlite"], indirect=True)
into_sqlite = pytest.mark.parametrize("target", ["sqlite"], indirect=True)


@pytest.fixture(params=["sqlite", "postgresql"])
def target(request, tmp_path):
    """A second database, with no tables."""
    if request.param == "sqlite":
        url = f"sqlite:///{tmp_path}/target.db"
    else:
        url = request.getfixturevalue("postgresql").new_database()
    opened = Database.open(ServiceSettings(database_url=url))
    yield opened
    opened.close()


@pytest.fixture
def restored(target):
    """The API over the second database."""
    app = create_app(Context(target, ServiceSettings(), wake=lambda: None))
    return TestClient(app, base_url="http://localhost:8000/api/v1")


@pytest.fixture
def file(tmp_path):
    return tmp_path / "backup.zip"


def restore(file, target):
    with open_backup(file) as backup:
        restore_backup(backup, target)


def move(database, file, target):
    save_backup(database, file)
    restore(file, target)


def contents(database):
    """Every row, as the service's own tables read it. A repr tells 1 from True, and keeps the keys' order."""
    with database.reading() as connection:
        return {
            name: sorted(map(repr, map(tuple, connection.execute(sa.select(table)))))
            for name, table in metadata.tables.items()
            if name not in PASSING
        }


def table_names(database):
    return sa.inspect(database.engine).get_table_names()


def rewritten(file, change):
    """Edits the manifest and the tables, and leaves a sound ZIP archive."""
    with zipfile.ZipFile(file) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    manifest = json.loads(members["manifest.json"])
    change(manifest, members)
    with zipfile.ZipFile(file, "w") as archive:
        for name, content in (members | {"manifest.json": json.dumps(manifest)}).items():
            archive.writestr(name, content)


def test_a_store_moves_whole_between_any_two_databases(api, database, worker, file, target, restored):
    scenario = api.post("/scenarios", json=SCENARIO).json()["id"]
    run = f"/runs/{api.post(f'/scenarios/{scenario}/runs').json()['id']}"
    worker.work_once()
    panel = f"/panels/{api.post(f'{run}/panels', json={'households': 3}).json()['id']}"
    worker.work_once()
    with database.writing() as connection:
        awkward = {"baseline": 5e-324, "reform": 1.7976931348623157e308, "change": 0.1 + 0.2}
        connection.execute(headline_rows.update().where(headline_rows.c.position == 1).values(awkward))
        for name, content in {"null": sa.JSON.NULL, "keys": {"z": 1.0, "a": [10**30, 1e-7, "\n"]}}.items():
            connection.execute(data_tables.insert().values(hash=name, content=content))
        late = datetime(2027, 3, 28, 23, 59, 59, 999_999, UTC)
        connection.execute(events.insert().values(at=late, action="run.cancelled", detail={}))

    move(database, file, target)

    before, after = contents(database), contents(target)  # A download adds to the log.
    paths = ["/runs", "/scenarios", f"/scenarios/{scenario}", run, panel, f"{panel}/file"]
    for path in paths + [f"{run}/tables/{table}" for table in TABLE_KEYS]:
        assert restored.get(path).content == api.get(path).raise_for_status().content, path
    (added,) = set(after["events"]) - set(before["events"])
    after["events"].remove(added)
    assert "backup.restored" in added
    assert after == before
    assert restored.post("/runs", json=SCENARIO).status_code == 202  # New rows get new numbers.


@from_sqlite
def test_unfinished_jobs_go_on(api, database, file, target, restored):
    run_id = api.post("/runs", json=SCENARIO | {"axes": {"age_pension.age": [66, 67]}}).json()["id"]
    with database.writing() as connection:
        connection.execute(jobs.update().values(failures=2))
        queue.claim(connection, engine_fingerprint(), timedelta(hours=1))
    move(database, file, target)

    worker = Worker(target, ServiceSettings(), threads=1)
    while worker.work_once():
        pass
    assert restored.get(f"/runs/{run_id}").json()["status"] == "succeeded"


@pytest.mark.parametrize("folder", STORED, ids=lambda folder: folder.name)
def test_an_old_schema_is_saved_as_it_is_and_restored_as_the_newest(
    folder, service_settings, empty_database, file, target, restored
):
    answers = load_dump(folder, service_settings.database_url)
    migrate(target)  # As the migration step of a deployment leaves it.
    move(empty_database, file, target)

    for database, schema in ((empty_database, folder.name[-4:]), (target, known_schemas()[0])):
        with database.reading() as connection:
            assert schema_of(connection, database) == schema
    for path, answer in answers.items():
        assert contains(restored.get(path).json(), answer), path


@pytest.mark.parametrize("saved", SAVED_BACKUPS, ids=lambda file: f"{file.parent.name}-{file.name}")
def test_every_released_backup_opens(saved, target, restored):
    restore(saved, target)
    for path, answer in read_answers(saved.parent, saved.name.partition(".")[0]).items():
        assert contains(restored.get(path).json(), answer), path


def test_a_backup_is_of_one_moment(api, database, file, monkeypatch):
    api.post("/runs", json=SCENARIO)
    write_table = saving.write_table

    def write_and_submit(*given):
        saved = write_table(*given)
        assert api.post("/runs", json=SCENARIO).status_code == 202
        return saved

    monkeypatch.setattr(saving, "write_table", write_and_submit)
    tables = save_backup(database, file).tables
    assert (tables["runs"].rows, tables["jobs"].rows) == (1, 1)
    assert api.get("/runs").json()["total"] == 1 + len(tables)


@into_sqlite
def test_memory_does_not_grow_with_the_store(api, database, worker, file, target):
    run_id = api.post("/runs", json=SCENARIO).json()["id"]
    worker.work_once()
    panel_id = api.post(f"/runs/{run_id}/panels", json={"households": 3}).json()["id"]
    with database.writing() as connection:
        chunks = [{"panel_id": panel_id, "position": at, "content": bytes(200_000)} for at in range(200)]
        connection.execute(panel_chunks.insert(), chunks)
    tracemalloc.start()
    try:
        move(database, file, target)
        assert tracemalloc.get_traced_memory()[1] < 10e6  # The chunks are 40 MB.
    finally:
        tracemalloc.stop()


@from_sqlite
@pytest.mark.parametrize("whose", ["its own", "another program's"])
def test_a_database_with_data_is_refused(database, file, target, restored, whose):
    migrate(target)
    if whose == "its own":
        restored.post("/scenarios", json=SCENARIO).raise_for_status()
    else:
        with target.writing() as connection:
            connection.exec_driver_sql("CREATE TABLE payroll AS SELECT 1 AS pay")
    before = contents(target)
    with pytest.raises(InputError, match="already has data"):
        move(database, file, target)
    assert contents(target) == before


@from_sqlite
@pytest.mark.parametrize(
    ("change", "words"),
    [
        (lambda manifest, _: manifest.update(lifecourse_backup=2, tables=0), "format 2, which needs a newer"),
        (lambda manifest, _: manifest.update(schema="9999"), "schema '9999', which needs a newer"),
        (lambda manifest, _: manifest.pop("lifecourse_backup"), "not a backup"),
        (lambda manifest, _: manifest.pop("schema"), "incomplete"),
        (lambda manifest, _: manifest["tables"].pop("cells"), "not those of its schema"),
        (lambda _, members: members.pop("tables/jobs.jsonl"), "'jobs' does not match its checksum"),
        (lambda _, members: members.update({"tables/users.jsonl": b""}), "'users' does not match"),
    ],
)
@into_sqlite
def test_a_file_that_is_newer_or_altered_is_refused(database, file, target, change, words):
    save_backup(database, file)
    rewritten(file, change)
    with pytest.raises(InputError, match=words):
        restore(file, target)
    assert table_names(target) == []


@from_sqlite
def test_no_cut_or_changed_byte_alters_what_is_read(api, database, file):
    def read():
        with open_backup(file) as backup:
            return backup.manifest, [list(backup.rows(name)) for name in backup.manifest.tables]

    api.post("/scenarios", json=SCENARIO)
    save_backup(database, file)
    whole, original, draw = file.read_bytes(), read(), random.Random(1)
    for length in (0, 1, 100, len(whole) // 2, len(whole) - 1):
        file.write_bytes(whole[:length])
        with pytest.raises(InputError, match="cut short" if length > 1 else "not a backup"):
            read()
    refused = 0
    for at in draw.sample(range(len(whole)), 200):
        file.write_bytes(whole[:at] + bytes([whole[at] ^ 1 << draw.randrange(8)]) + whole[at + 1 :])
        try:
            assert read() == original  # Some of an archive's bytes, such as its dates, carry nothing.
        except InputError:
            refused += 1
    assert refused > 50


@from_sqlite
@pytest.mark.parametrize("row", [b'["run","nobody"]\n', b'["too few"]\n', b"[null,null]\n"])
def test_a_restore_that_fails_midway_leaves_the_database_as_it_was(database, file, target, row):
    def spoil(manifest, members):
        members["tables/shares.jsonl"] = row
        manifest["tables"]["shares"]["sha256"] = hashlib.sha256(row).hexdigest()

    save_backup(database, file)
    rewritten(file, spoil)
    migrate(target)
    before = contents(target)
    with pytest.raises(InputError, match=r"(?i)shares|foreign key"):
        restore(file, target)
    assert contents(target) == before


@from_sqlite
def test_a_backup_that_fails_leaves_no_file_and_replaces_none(database, tmp_path, monkeypatch):
    def full(*_):
        raise OSError(28, "No space left on device")

    (folder := tmp_path / "backups").mkdir()
    (earlier := folder / "earlier.zip").write_text("Last night's.")
    with pytest.raises(InputError, match="already exists"):
        save_backup(database, earlier)
    monkeypatch.setattr(saving, "write_manifest", full)
    with pytest.raises(InputError, match="No space left"):
        save_backup(database, folder / "new.zip")
    assert (list(folder.iterdir()), earlier.read_text()) == ([earlier], "Last night's.")


def test_a_backup_creates_no_database(service_settings, file, tmp_path):
    with pytest.raises(InputError, match=r"There is no database|has no tables"):
        save_backup(Database.open(service_settings, create=False), file)
    with pytest.raises(InputError, match="There is no database"):
        Database.open(ServiceSettings(data_dir=tmp_path / "typo", database_url=None), create=False)
    assert list(tmp_path.iterdir()) == []


@from_sqlite
def test_the_commands_move_a_data_folder_into_postgresql(api, postgresql, file, tmp_path):
    api.post("/runs", json=SCENARIO)
    saved = lifecourse("backup", file, "--data-dir", tmp_path)
    assert (saved.returncode, saved.stderr, stat.S_IMODE(file.stat().st_mode)) == (0, "", 0o600)

    url = postgresql.new_database()
    first, second = (lifecourse("restore", file, database_url=url) for _ in range(2))
    assert (first.returncode, first.stderr) == (0, "")
    assert "(runs: 1, cells: 0)" in first.stdout
    assert (second.returncode, second.stdout) == (2, "")
    assert "already has data" in second.stderr
