"""Reference data that is kept beside the checkout, and is no part of the repository."""

import csv
import os
from pathlib import Path

import pytest

SHARED = Path(__file__).resolve().parents[3] / "shared"


def shared_path(*parts):
    """A path in the reference folder. Without it a test is skipped, except in CI, where it fails."""
    path = SHARED.joinpath(*parts)
    if not path.exists():
        reason = f"The reference data is absent: no {Path('..', 'shared', *parts)} beside the checkout."
        if os.environ.get("CI"):
            pytest.fail(reason)
        pytest.skip(reason)
    return path


def shared_rows(*parts):
    """The rows of a CSV file in the reference folder, by column name."""
    with shared_path(*parts).open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))
