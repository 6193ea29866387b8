"""This module remembers what was found out about an array, as the same coordinates go to one kernel after another."""

import weakref
from collections.abc import Callable
from functools import wraps
from typing import Any, TypeVar

import numpy as np

Found = TypeVar("Found")

_SMALLEST_CACHED = 4096  # values


def cached_by_identity(find: Callable[..., Found]) -> Callable[..., Found]:
    """Caches a function of large read-only arrays while they live. Its result must not hold a view of them."""
    known: dict[tuple[int, ...], tuple[Found, list[object]]] = {}  # with the references that will remove the entry

    @wraps(find)
    def recall(*arrays: Any) -> Found:
        if entry := known.get(key := tuple(map(id, arrays))):
            return entry[0]
        found = find(*arrays)
        is_large = max(np.size(array) for array in arrays) >= _SMALLEST_CACHED
        if is_large and all(isinstance(array, np.ndarray) and not array.flags.writeable for array in arrays):
            known[key] = found, [weakref.ref(array, lambda _: known.pop(key, None)) for array in arrays]
        return found

    return recall
