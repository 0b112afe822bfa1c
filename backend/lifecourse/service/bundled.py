"""Folders that a wheel carries inside the package, and a checkout keeps at its top."""

from pathlib import Path

_PACKAGE = Path(__file__).parent.parent


def _find(in_wheel: str, in_checkout: str) -> Path:
    packaged = _PACKAGE / in_wheel
    return packaged if packaged.is_dir() else _PACKAGE.parent.parent / in_checkout


MIGRATIONS = _find("migrations", "alembic")
WEB_APP = _find("web", "frontend/dist")
