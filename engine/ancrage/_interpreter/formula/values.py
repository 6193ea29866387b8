"""This module defines values, and the logic that keeps "undefined" alive.

A value is a scalar, a column `(rows,)` or, per anchor, `(anchors, rows)`; it stays as small as it can and broadcasts.
NaN is undefined. A truth is boolean where it is defined on every row, else 0, 1 or NaN. A word is a code.
"""

import hashlib
from functools import lru_cache
from typing import Any

import numpy as np

Value = Any  # NumPy's stubs cannot follow a value that is by turns a scalar and an array, boolean and float

UNDEFINED = np.float64("nan")
TRUE, FALSE = np.True_, np.False_
_MANY = 1024  # values, from which the passes over them cost more than the calls


@lru_cache(maxsize=4096)
def code(word: str) -> float:
    """Returns the number that stands for a word, the same in every process."""
    return float(int.from_bytes(hashlib.blake2b(word.encode(errors="replace"), digest_size=6).digest()))


def has_undefined(value: Value) -> bool:
    """Tells whether any row is undefined. A minimum passes NaN on, and is faster than `isnan`."""
    if value.dtype == bool:
        return False
    lowest = np.minimum.reduce(value, None) if value.ndim else value
    return bool(lowest != lowest)


def least(value: Value) -> Value:
    """Returns the least of the values that are defined, or NaN if none is."""
    return np.fmin.reduce(value, None) if value.ndim else value


def greatest(value: Value) -> Value:
    """Returns the greatest of the values that are defined, or NaN if none is."""
    return np.fmax.reduce(value, None) if value.ndim else value


def on_any_anchor(mask: Value) -> Value:
    """Reduces a mask of anchors to a mask of rows."""
    return mask.any(axis=0) if mask.ndim == 2 else mask


def undefined_rows(value: Value) -> Value:
    """Returns the rows on which the value is undefined for some anchor."""
    return on_any_anchor(np.isnan(value)) if has_undefined(value) else FALSE


def truth(value: Value) -> Value:
    """Returns a truth in its cheapest form: one boolean if all rows agree, so that the other branch is skipped."""
    if value is TRUE or value is FALSE:
        return value
    if value.dtype != bool:
        if has_undefined(value):
            return value
        value = value != 0
    if value.ndim == 0 or value.size == 0:
        return TRUE if value.size and value else FALSE
    first = value.item(0)
    if (value.argmin() if first else value.argmax()) == 0:  # no row differs from the first
        return TRUE if first else FALSE
    return _one_column_if_shared(value) if value.ndim == 2 else value


def _one_column_if_shared(mask: Value) -> Value:
    """If every row picks the same anchors, one column says so, and they can then be taken by their number."""
    count = np.count_nonzero(mask)
    if mask.shape[1] == 1 or count % mask.shape[1]:
        return mask
    picked = mask[:, 0]
    return mask[:, :1].copy() if np.count_nonzero(picked) * mask.shape[1] == count and mask[picked].all() else mask


def is_true(test: Value) -> Value:
    """Returns where a truth holds. An undefined truth is neither true nor false."""
    return test if test.dtype == bool else truth(test == 1)


def is_false(test: Value) -> Value:
    return ~test if test.dtype == bool else truth(test == 0)


def negate(test: Value) -> Value:
    return ~test if test.dtype == bool else 1 - test


def choose(test: Value, then: Value, otherwise: Value) -> Value:
    """Returns `then` where the test holds and `otherwise` where it does not. An undefined test gives undefined."""
    if test is TRUE or test is FALSE:
        return then if test else otherwise
    if test.dtype != bool:
        return mask_undefined(_select(test == 1, then, otherwise), np.isnan(test))
    if then.dtype == bool and otherwise.dtype == bool:
        return both(test, then) if otherwise is FALSE else either(both(test, then), both(~test, otherwise))
    return _select(test, then, otherwise)


def _select(test: Value, then: Value, otherwise: Value) -> Value:
    """Does what np.where does, on the bits and with no branch: it is several times faster on irregular rows."""
    if test.size < _MANY:
        return np.where(test, then, otherwise)
    a, b = then.astype(float, copy=False).view(np.int64), otherwise.astype(float, copy=False).view(np.int64)
    if b.ndim == 0 and b == 0:
        return test.astype(float) if a.ndim == 0 and then == 1 else (a & _all_bits_where(test)).view(float)
    if b.ndim == 0 and otherwise != otherwise:
        return mask_undefined(then, ~test)
    bits = _all_bits_where(test) & (a ^ b)  # the difference where the test holds, and else 0
    bits ^= b
    return bits.view(float)


def _all_bits_where(test: Value) -> Value:
    """Returns -1, whose bits are all set, where the test holds, and else 0."""
    return (-test.view(np.int8)).astype(np.int64)


def both(a: Value, b: Value) -> Value:
    """Returns `a & b` for booleans. NumPy's own is slow where one of them is a scalar."""
    if a.ndim == 0:
        return b if a else FALSE
    if b.ndim == 0:
        return a if b else FALSE
    return a & b


def either(a: Value, b: Value) -> Value:
    """Returns `a | b` for booleans, with the same shortcut as `both`."""
    if a.ndim == 0:
        return TRUE if a else b
    if b.ndim == 0:
        return TRUE if b else a
    return a | b


def some_row(mask: Value) -> bool:
    """Tells whether the mask holds anywhere."""
    if mask.ndim == 0:
        return bool(mask)
    return bool(mask.size and mask.item(mask.argmax()))  # `argmax` stops at the first row that holds, `any` is slower


def mask_undefined(value: Value, where: Value) -> Value:
    """Returns the value, made undefined on the rows of the mask."""
    if not some_row(where):
        return value
    if where.size < _MANY:
        return np.where(where, UNDEFINED, value)
    return (value.astype(float, copy=False).view(np.int64) | _all_bits_where(where)).view(float)  # which is a NaN


def inherit_undefined(value: Value, *operands: Value) -> Value:
    """Makes a result undefined where an operand is, for operations that would otherwise swallow a NaN."""
    for operand in operands:
        if has_undefined(operand):
            value = mask_undefined(value, np.isnan(operand))
    return value


def per_anchor(value: Value, anchors: int) -> Value:
    """Returns the value with a line for each anchor."""
    if value.ndim == 0:
        return np.full((anchors, 1), value)
    return value if value.ndim == 2 else np.broadcast_to(value, (anchors, value.size))
