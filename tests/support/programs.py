"""Programs that some tests need and that pip does not install."""

import os
import shutil
from pathlib import Path

import pytest

_ALIASES = {"chromium": ["chromium", "chromium-browser", "google-chrome"]}


def find_program(name):
    """Its path. Where it is missing the test is skipped, or in CI it fails."""
    debian_postgresql = sorted(Path("/usr/lib/postgresql").glob("*/bin"), reverse=True)
    folders = os.pathsep.join([os.environ.get("PATH", ""), *map(str, debian_postgresql)])
    for spelling in _ALIASES.get(name, [name]):
        if path := shutil.which(spelling, path=folders):
            return path
    outcome = pytest.fail if os.environ.get("CI") else pytest.skip
    raise outcome.Exception(f"{name} is not installed")
