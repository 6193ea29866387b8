"""This module holds the array helpers that the kernels share."""

from collections.abc import Callable, Iterable
from functools import reduce
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from ancrage._mechanics.array_cache import cached_by_identity

Floats: TypeAlias = NDArray[np.floating[Any]]
Mask: TypeAlias = NDArray[np.bool_]
PerCase: TypeAlias = Floats | np.float64

SAME = 1e-6  # mm: coordinates closer than this are equal


def total(values: Iterable[Floats]) -> Floats:
    """Sums over the first axis, always in the same order: `sum` rounds differently when a row is alone."""
    return np.asarray(reduce(np.add, values))


def finite(*arrays: PerCase) -> Mask:
    """Returns the rows in which all these per-case and per-anchor values are finite."""
    masks = [mask for mask in map(_finite, arrays) if not mask.all()]
    return np.asarray(reduce(np.logical_and, masks)) if masks else np.ones(1, bool)


@cached_by_identity
def _finite(array: PerCase) -> Mask:
    cells = np.isfinite(array)
    return np.asarray(cells.all(axis=0)) if cells.ndim == 2 else np.atleast_1d(cells)


def at_least(values: Floats, limit: PerCase | float) -> Floats:
    """Raises the values to a limit. An open edge is a limit of -inf, which costs no pass over them."""
    return values if isinstance(limit, float) and limit == -np.inf else np.maximum(values, limit)


def at_most(values: Floats, limit: PerCase | float) -> Floats:
    """Lowers the values to a limit."""
    return values if isinstance(limit, float) and limit == np.inf else np.minimum(values, limit)


def nan_unless(valid: Mask, values: Floats) -> Floats:
    """Returns `values`, with NaN in the rows that are not valid."""
    if valid.all():
        return values
    return np.where(valid, values, np.nan)


def take_rows(array: Any, rows: NDArray[np.intp] | slice) -> Any:
    """Returns those rows of an array. One that all rows share stays as it is."""
    if getattr(array, "shape", ())[-1:] in ((), (1,)):
        return array
    return array[..., rows] if isinstance(rows, slice) else array.take(rows, axis=-1)


def shortcut_or_general(quick: Floats, holds: Mask, general: Callable[..., Floats], *arguments: Any) -> Floats:
    """Returns the result of a shortcut where it holds, and runs `general(*arguments)` on the other rows only."""
    if holds.all():
        return quick
    if not holds.any():
        return general(*arguments)
    rows = np.flatnonzero(~holds)
    result = np.broadcast_to(quick, (*quick.shape[:-1], len(holds))).copy()
    result[..., rows] = general(*(take_rows(argument, rows) for argument in arguments))
    return result
