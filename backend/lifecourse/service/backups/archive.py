"""The backup file, format 1. Every later version must go on reading it.

It is a ZIP archive. `manifest.json` describes it, and `tables/NAME.jsonl` holds a JSON array for each row.
"""

import hashlib
import json
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from datetime import datetime
from pathlib import Path
from typing import Any, Literal, TypeAlias

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from lifecourse.errors import InputError, quoted
from lifecourse.service.store.migrations import known_schemas

FORMAT = 1

Kind: TypeAlias = Literal["boolean", "integer", "float", "text", "json", "time", "bytes"]

_MANIFEST = "manifest.json"
_LONGEST_MANIFEST = 1 << 20
# What zipfile raises, by where the damage lies.
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, KeyError, ValueError, RuntimeError, OSError)


class SavedTable(BaseModel):
    columns: dict[str, Kind]
    rows: int
    sha256: str


class Manifest(BaseModel):
    model_config = ConfigDict(validate_by_name=True, serialize_by_alias=True)

    lifecourse_backup: int = FORMAT
    version: str
    schema_version: str = Field(alias="schema")
    created_at: datetime
    tables: dict[str, SavedTable]


def _member(table: str) -> str:
    return f"tables/{table}.jsonl"


def write_table(
    archive: zipfile.ZipFile, name: str, columns: dict[str, Kind], rows: Iterable[list[Any]]
) -> SavedTable:
    digest, count = hashlib.sha256(), 0
    with archive.open(_member(name), "w", force_zip64=True) as member:
        for row in rows:
            line = f"{json.dumps(row, separators=(',', ':'))}\n".encode()
            member.write(line)
            digest.update(line)
            count += 1
    return SavedTable(columns=columns, rows=count, sha256=digest.hexdigest())


def write_manifest(archive: zipfile.ZipFile, manifest: Manifest) -> None:
    archive.writestr(_MANIFEST, manifest.model_dump_json(indent=2))


class Backup:
    """A file whose every byte has been checked."""

    def __init__(self, archive: zipfile.ZipFile, manifest: Manifest) -> None:
        self._archive, self.manifest = archive, manifest

    def rows(self, table: str) -> Iterator[tuple[list[Any], int]]:
        """Each row, and its length in the file."""
        with self._archive.open(_member(table)) as member:
            for line in member:
                yield json.loads(line), len(line)


@contextmanager
def open_backup(path: Path) -> Iterator[Backup]:
    try:
        file = path.open("rb")
    except OSError as error:
        raise InputError.at(message=f"Cannot read {path}: {error.strerror}.") from None
    with file:
        is_zip = file.read(2) == b"PK"
        try:
            archive = zipfile.ZipFile(file)
        except _DAMAGE:
            raise _refusal(
                path, "is cut short or damaged" if is_zip else "is not a backup of Lifecourse"
            ) from None
        manifest = _read_manifest(archive, path)
        for name, table in manifest.tables.items():
            if _checksum(archive, name) != table.sha256:
                raise _refusal(path, f"is damaged: the table {quoted(name)} does not match its checksum")
        yield Backup(archive, manifest)


def _read_manifest(archive: zipfile.ZipFile, path: Path) -> Manifest:
    if _MANIFEST not in archive.namelist():
        raise _refusal(path, f"is not a backup of Lifecourse: it has no {_MANIFEST}")
    try:
        with archive.open(_MANIFEST) as member:
            document = json.loads(member.read(_LONGEST_MANIFEST))
    except _DAMAGE:
        raise _refusal(path, f"is damaged: its {_MANIFEST} cannot be read") from None
    if not isinstance(document, dict) or "lifecourse_backup" not in document:
        raise _refusal(path, "is not a backup of Lifecourse")
    if (found := document["lifecourse_backup"]) != FORMAT:
        raise _refusal(path, f"has format {quoted(found)}, which needs a newer Lifecourse")
    try:
        manifest = Manifest.model_validate(document)
    except ValidationError:
        raise _refusal(path, f"is damaged: its {_MANIFEST} is incomplete") from None
    if manifest.schema_version not in known_schemas():
        raise _refusal(
            path,
            f"has schema {quoted(manifest.schema_version)}, which needs a newer Lifecourse. "
            f"Version {quoted(manifest.version)} wrote it",
        )
    return manifest


def _checksum(archive: zipfile.ZipFile, table: str) -> str | None:
    digest = hashlib.sha256()
    try:
        with archive.open(_member(table)) as member:
            while piece := member.read(1 << 20):
                digest.update(piece)
    except _DAMAGE:
        return None
    return digest.hexdigest()


def _refusal(path: Path, cause: str) -> InputError:
    return InputError.at(message=f"{path} {cause}. Nothing was changed.")
