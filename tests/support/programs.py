"""Programs that some tests need and that pip does not install."""

import os
import shutil
import subprocess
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


def convert_in_libreoffice(file, target, reader=None):
    """The file as LibreOffice saves it again. A profile of its own keeps it apart from a running copy."""
    profile, folder = file.parent / "profile", file.parent / "converted"
    options = [f"-env:UserInstallation={profile.as_uri()}", "--headless", "--convert-to", target]
    options += [f"--infilter={reader}"] if reader else []
    subprocess.run(
        [find_program("soffice"), *options, "--outdir", folder, file], check=True, capture_output=True
    )
    return folder / f"{file.stem}.{target.partition(':')[0]}"
