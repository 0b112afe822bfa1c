"""Identifies the code that turns a study into numbers."""

import hashlib
from functools import cache
from importlib.metadata import version
from pathlib import Path

_PACKAGES = ("analysis", "countries", "engine", "models", "parameters")


@cache
def engine_fingerprint() -> str:
    """Differs whenever the computing code or its numerical libraries do."""
    root = Path(__file__).parent.parent
    digest = hashlib.sha256(" ".join(version(name) for name in ("numba", "numpy", "scipy")).encode())
    for package in _PACKAGES:
        for file in sorted((root / package).rglob("*.py")):
            digest.update(file.read_bytes())
    return digest.hexdigest()[:16]
