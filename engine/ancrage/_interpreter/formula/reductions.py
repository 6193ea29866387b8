"""These functions reduce one value for each anchor to one for the case.

An anchor that `among` leaves out cannot make the result undefined.
"""

from functools import reduce

import numpy as np

from ancrage._interpreter.formula.operators import TOLERANCE
from ancrage._interpreter.formula.values import (
    TRUE,
    Value,
    choose,
    either,
    greatest,
    has_undefined,
    inherit_undefined,
    is_true,
    least,
    mask_undefined,
    negate,
    on_any_anchor,
    per_anchor,
    some_row,
    truth,
    undefined_rows,
)
from ancrage._mechanics.array_cache import cached_by_identity

_ZERO = np.float64(0)


def count(anchors: int, among: Value) -> Value:
    if among.ndim < 2:
        return among * np.float64(anchors)
    if among.dtype == bool and anchors < 256:
        return among.view(np.uint8).sum(axis=0, dtype=np.uint8).astype(float)  # with no cast, which is much faster
    return among.sum(axis=0, dtype=float)


def total(anchors: int, value: Value, among: Value = TRUE) -> Value:
    among = truth(among)
    if among.ndim < 2:
        return choose(among, value.sum(axis=0) if value.ndim == 2 else value * anchors, _ZERO)
    if among.shape[1] == 1 and among.dtype == bool:
        return reduce(np.add, _picked(per_anchor(value, anchors), among))
    product = np.einsum("ar,ar->r", per_anchor(value, anchors), _weights(among))  # which reports no overflow
    return product if np.isfinite(product).all() else choose(among, value, _ZERO).sum(axis=0)


@cached_by_identity
def _weights(among: Value) -> Value:
    return among.astype(float)


@cached_by_identity
def _barriers(among: Value) -> Value:
    """Returns 0 for the anchors that are picked, and infinity for the others."""
    return choose(among, _ZERO, np.float64(np.inf))


def mean(anchors: int, value: Value, among: Value = TRUE) -> Value:
    return total(anchors, value, among) / count(anchors, among)


def largest(anchors: int, value: Value, among: Value = TRUE) -> Value:
    return _extreme(np.maximum, np.float64(-np.inf), value, truth(among))


def smallest(anchors: int, value: Value, among: Value = TRUE) -> Value:
    return _extreme(np.minimum, np.float64(np.inf), value, truth(among))


def _extreme(keep: np.ufunc, neutral: Value, value: Value, among: Value) -> Value:
    if value.ndim == 2 and among.ndim == 2 and among.shape[1] == 1 and among.dtype == bool:
        return reduce(keep, _picked(value, among))
    if value.ndim == 2 and among.ndim == 2:
        move_away = np.add if neutral > 0 else np.subtract
        found = reduce(keep, map(move_away, value, _barriers(among)))
        # An anchor that is left out still gives NaN if it is undefined or infinite.
        value = keep.reduce(choose(among, value, neutral), axis=0) if has_undefined(found) else found
    elif value.ndim == 2:
        value = keep.reduce(value, axis=0)
    if among is TRUE:
        return value
    return mask_undefined(value, either(~on_any_anchor(is_true(among)), undefined_rows(among)))


def _picked(value: Value, among: Value) -> list[Value]:
    """Returns the lines of the anchors that all rows pick; `truth` leaves no such mask empty."""
    return [value[anchor] for anchor in np.flatnonzero(among)]


def some(anchors: int, test: Value) -> Value:
    return truth(test.max(axis=0) if test.ndim == 2 else test)


def every(anchors: int, test: Value) -> Value:
    return negate(some(anchors, negate(test)))


def ratios(effect: Value, resistance: Value) -> Value:
    """Divides effect by resistance, and fails closed: infinite where a load meets none, undefined on nonsense."""
    if least(effect) >= 0 and least(resistance) > 0 and greatest(resistance) < np.inf:
        with np.errstate(over="ignore"):
            return effect / resistance
    with np.errstate(all="ignore"):
        ratio = effect / resistance
    spent = resistance <= 0
    if some_row(spent):
        ratio = choose(spent, choose(effect > 0, np.float64(np.inf), _ZERO), ratio)
        ratio = inherit_undefined(ratio, effect)
    return mask_undefined(ratio, either(effect < 0, resistance == np.inf))


def utilisation(anchors: int, effect: Value, resistance: Value) -> Value:
    """Returns the largest ratio over the anchors. An effect that compares equal to its resistance gives exactly 1."""
    ratio = ratios(effect, resistance)
    ratio = ratio.max(axis=0) if ratio.ndim == 2 else ratio
    on_limit = (ratio > 1) & (ratio <= 1 + TOLERANCE)
    return np.where(on_limit, 1.0, ratio) if some_row(on_limit) else ratio
