"""This module tunes glibc's allocator for a process that takes and frees many columns, over and over.

Arrow keeps its own pool: in this heap, its aligned blocks leave holes, and memory grows with the length of the table.
"""

import ctypes
import sys

_M_TRIM_THRESHOLD, _M_MMAP_THRESHOLD, _M_ARENA_MAX = -1, -3, -8  # the options of `mallopt`


def keep_freed_memory() -> None:
    """Stops glibc from handing each chunk's columns back to the system, only to fault them in again for the next."""
    if sys.platform == "linux" and (mallopt := getattr(ctypes.CDLL(None), "mallopt", None)):
        mallopt(_M_TRIM_THRESHOLD, 1 << 29)
        mallopt(_M_MMAP_THRESHOLD, 1 << 25)
        mallopt(_M_ARENA_MAX, 1)  # else each thread would keep its own
