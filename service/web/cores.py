"""How many cores this process may use, and how they and its memory are shared out."""

import ctypes
import math
import os
import platform
from contextlib import suppress
from pathlib import Path

# A quota and its period, in microseconds: cgroup version 2, then version 1. "max" and -1 mean no quota.
_QUOTA_FILES = ("cpu.max",), ("cpu/cpu.cfs_quota_us", "cpu/cpu.cfs_period_us")
_MOST_WORKERS = 8
_M_TRIM_THRESHOLD, _M_MMAP_THRESHOLD, _M_ARENA_MAX = -1, -3, -8  # from malloc.h
_KEPT_BYTES, _LARGEST_FROM_HEAP = 64 * 2**20, 16 * 2**20


def usable_cores(cgroup: Path = Path("/sys/fs/cgroup")) -> int:
    """Return the cores that this process may use. A container sees all of its host's, however small its quota."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    for names in _QUOTA_FILES:
        with suppress(OSError, ValueError):
            quota, period = map(int, " ".join((cgroup / name).read_text() for name in names).split())
            if quota > 0:
                return min(cores, math.ceil(quota / period))
    return cores


def default_workers() -> int:
    return min(usable_cores(), _MOST_WORKERS)


def limit_blas_to_one_thread() -> None:
    """Limit BLAS to one thread, before numpy is imported. More threads would only compete with other workers."""
    for name in ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS"):
        os.environ.setdefault(name, "1")


def share_one_heap() -> None:
    """Make all threads share one heap, before they start. glibc would give each its own, which keeps its peak size."""
    if platform.libc_ver()[0] == "glibc" and "MALLOC_ARENA_MAX" not in os.environ:
        ctypes.CDLL(None).mallopt(_M_ARENA_MAX, 1)


def keep_freed_memory() -> None:
    """Let glibc keep some freed memory, which it would hand back to the system and fault in again for the next array.

    That costs a frame with many combinations a tenth of its time.
    """
    if platform.libc_ver()[0] == "glibc" and not {"MALLOC_TRIM_THRESHOLD_", "MALLOC_MMAP_THRESHOLD_"} & set(os.environ):
        ctypes.CDLL(None).mallopt(_M_TRIM_THRESHOLD, _KEPT_BYTES)
        ctypes.CDLL(None).mallopt(_M_MMAP_THRESHOLD, _LARGEST_FROM_HEAP)
