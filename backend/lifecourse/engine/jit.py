"""Compiling kernels, and keeping them between runs."""

import hashlib
import os
import tempfile
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
import platformdirs
from numba.core import event

Function = TypeVar("Function", bound=Callable[..., Any])

# Kernels never allocate: they write into arrays that the caller owns. That lets numba's reference counting
# (_nrt) be off, which otherwise puts atomic operations in inner loops. With fastmath they must never meet
# NaN or infinity.
_OPTIONS = {"nogil": True, "fastmath": True, "error_model": "numpy", "_nrt": False, "no_cfunc_wrapper": True}


@cache
def _cache_folder() -> str | None:
    """A folder named after all kernel sources, since numba misses a change to a callee in another file."""
    digest = hashlib.sha256(f"{numba.__version__} {numba.config.BOUNDSCHECK}".encode())
    for file in sorted(Path(__file__).parent.parent.rglob("*.py")):
        if b"engine.jit import" in (source := file.read_bytes()):
            digest.update(source)
    root = Path(os.environ.get("LIFECOURSE_CACHE_DIR") or platformdirs.user_cache_dir("lifecourse"))
    folder = root / "kernels" / digest.hexdigest()[:16]
    try:
        folder.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
    except OSError:
        return None  # Every process then compiles for itself.
    return str(folder)


def kernel(function: Function) -> Function:
    """Compiles a function that Python calls. It releases the GIL, and is cached on disk."""
    folder, host_folder = _cache_folder(), numba.config.CACHE_DIR
    numba.config.CACHE_DIR = folder or host_folder
    try:
        return cast(Function, numba.njit(cache=folder is not None, **_OPTIONS)(function))
    finally:
        numba.config.CACHE_DIR = host_folder


def inline(function: Function) -> Function:
    """Compiles a function into the kernels that call it."""
    return cast(Function, numba.njit(forceinline=True, no_cpython_wrapper=True, **_OPTIONS)(function))


@contextmanager
def announcing_compilation(announce: Callable[[], None]) -> Iterator[None]:
    """Calls `announce` before the first kernel that is compiled and not loaded from the cache."""
    first = threading.Lock()

    class Listener(event.Listener):  # type: ignore[misc]
        def on_start(self, _: object) -> None:
            if first.acquire(blocking=False):
                announce()

        def on_end(self, _: object) -> None:
            pass

    with event.install_listener("numba:compile", Listener()):
        yield
