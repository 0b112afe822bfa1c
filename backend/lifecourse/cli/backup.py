"""`lifecourse backup` and `lifecourse restore`."""

import signal
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from lifecourse.cli.output import emit
from lifecourse.cli.service import DataDir

if TYPE_CHECKING:
    from lifecourse.service.backups.archive import Manifest


def backup(
    file: Annotated[Path, typer.Argument(help="A new file, such as lifecourse-2027-01-31.zip.")],
    data_dir: DataDir = None,
) -> None:
    """Save the whole database in one file. The service may be running."""
    from lifecourse.service.backups.saving import save_backup
    from lifecourse.service.settings import load_settings
    from lifecourse.service.store.database import Database

    signal.signal(signal.SIGTERM, lambda *_: sys.exit(1))  # Unwinds, so that no part of a file is left.
    database = Database.open(load_settings(data_dir), create=False)
    emit(f"Saved {database} ({_contents(save_backup(database, file))}) in {file}")


def restore(
    file: Annotated[Path, typer.Argument(help="A file from lifecourse backup.")], data_dir: DataDir = None
) -> None:
    """Load a backup into an empty database: SQLite or PostgreSQL, whichever it came from."""
    from lifecourse.service.backups.archive import open_backup
    from lifecourse.service.backups.restoring import restore_backup
    from lifecourse.service.settings import load_settings
    from lifecourse.service.store.database import Database

    with open_backup(file) as saved:
        database = Database.open(load_settings(data_dir))
        restore_backup(saved, database)
    made = f"{saved.manifest.created_at:%Y-%m-%d %H:%M} UTC"
    emit(f"Restored the backup of {made} ({_contents(saved.manifest)}) into {database}")


def _contents(manifest: "Manifest") -> str:
    return ", ".join(f"{name}: {manifest.tables[name].rows:,}" for name in ("runs", "cells"))
