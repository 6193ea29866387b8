"""This module tunes glibc's allocator for a process that takes and frees many columns, over and over."""

import ctypes
import mmap
import os
import sys
from functools import cache

_M_TRIM_THRESHOLD, _M_MMAP_THRESHOLD, _M_MMAP_MAX, _M_ARENA_MAX = -1, -3, -4, -8  # the options of `mallopt`
_USUAL_MMAP_MAX = 65536
_LARGEST_KEPT = 1 << 25  # bytes: a larger block goes back to the system when it is freed
_HUGE_HEAP = 1 << 28  # bytes


@cache
def keep_freed_memory() -> None:
    """Stops glibc from handing each chunk's columns back to the system, only to fault them in again for the next."""
    if sys.platform == "linux" and hasattr(libc := ctypes.CDLL(None), "mallopt"):
        libc.mallopt(_M_TRIM_THRESHOLD, 2 * _HUGE_HEAP)
        libc.mallopt(_M_MMAP_THRESHOLD, _LARGEST_KEPT)
        libc.mallopt(_M_ARENA_MAX, 1)  # else each thread would keep its own
        os.environ.setdefault("ARROW_DEFAULT_MEMORY_POOL", "system")  # and so would Arrow
        _ask_for_huge_pages(libc)


def _ask_for_huge_pages(libc: ctypes.CDLL) -> None:
    """Extends the heap by addresses that may get huge pages, which halves the page faults of a run.

    The addresses take no memory until they are used.
    """
    libc.malloc.restype = ctypes.c_void_p
    libc.mallopt(_M_MMAP_MAX, 0)  # so that this one block comes from the heap
    block = libc.malloc(ctypes.c_size_t(_HUGE_HEAP))
    libc.mallopt(_M_MMAP_MAX, _USUAL_MMAP_MAX)
    if block:
        libc.madvise(ctypes.c_void_p(block - block % mmap.PAGESIZE), ctypes.c_size_t(_HUGE_HEAP), mmap.MADV_HUGEPAGE)
        libc.free(ctypes.c_void_p(block))
