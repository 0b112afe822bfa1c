"""Keeping freed memory for the next solve."""

import ctypes
import platform

# From malloc.h: M_TRIM_THRESHOLD, M_TOP_PAD, M_MMAP_THRESHOLD and M_ARENA_MAX.
_GLIBC_OPTIONS = {-1: 2**30, -2: 2**24, -3: 2**25, -8: 1}


def keep_freed_memory() -> None:
    """By default each solve gets its 300 MB afresh from the system, page by page, for a tenth of its time."""
    if platform.libc_ver()[0] == "glibc":
        for option, value in _GLIBC_OPTIONS.items():
            ctypes.CDLL(None).mallopt(option, value)


def release_freed_memory() -> None:
    """Before a fork, so that no child copies pages that hold nothing."""
    if platform.libc_ver()[0] == "glibc":
        ctypes.CDLL(None).malloc_trim(0)
