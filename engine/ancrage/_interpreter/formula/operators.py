"""This module does arithmetic and comparisons on columns. A result with no meaning is undefined."""

import ast
from collections.abc import Callable

import numpy as np

from ancrage._interpreter.formula.values import (
    FALSE,
    TRUE,
    Value,
    both,
    inherit_undefined,
    least,
    mask_undefined,
    negate,
    truth,
)

# 0.7 * 100 is not 70 in binary. Without this margin, rounding would decide a value that stands on its limit.
TOLERANCE = 1e-12

Operator = Callable[..., Value]


def raising_on_infinities() -> np.errstate:
    """Returns the context in which formulas are computed, where NumPy raises for the operators to catch."""
    return np.errstate(divide="raise", over="raise", invalid="ignore", under="ignore")


def undefined_if_infinite(operation: Operator) -> Operator:
    """Makes a division by zero or an overflow undefined, because its infinity could vanish in a later `min`.

    NumPy is made to raise on both, so that sound columns cost no extra pass. The operation is then done again, so it
    must leave its operands as they are: `np.add` does, whereas `operator.add` may write over a large one.
    """

    def guarded(*operands: Value) -> Value:
        try:
            return operation(*operands)
        except FloatingPointError:
            with np.errstate(all="ignore"):
                result = operation(*operands)
            is_new = np.isinf(result)
            for operand in operands:
                is_new = both(is_new, np.isfinite(operand))
            return mask_undefined(result, is_new)

    return guarded


def _multiply(a: Value, b: Value) -> Value:
    """Most factors of a resistance are 1 on all rows, and then cost no pass."""
    if a.ndim == 0 and a == 1:
        return b
    return a if b.ndim == 0 and b == 1 else np.multiply(a, b)


def _divide(a: Value, b: Value) -> Value:
    return a if b.ndim == 0 and b == 1 else np.divide(a, b)


def _power(a: Value, b: Value) -> Value:
    if b.ndim or b == 0 or b != b:
        return inherit_undefined(np.power(a, b), a, b)  # C gives 1 for NaN ** 0 and 1 ** NaN
    if b == 2:
        return a * a
    if b == 3:
        return a * a * a
    return a * np.sqrt(a) if b == 1.5 else np.power(a, b)


def margin(limit: Value) -> Value:
    """Returns how far a value may be from this limit, and still count as equal to it."""
    return TOLERANCE * np.minimum(np.abs(limit), 1e100)


def _moved(value: Value, upwards: bool) -> Value:
    """Moves a value by its margin. Two products are faster than the absolute value, and keep an infinity."""
    if value.ndim == 0:
        return np.float64(float(value) * (1 + TOLERANCE if (value > 0) == upwards else 1 - TOLERANCE))
    with np.errstate(over="ignore"):
        if least(value) >= 0:
            return value * (1 + TOLERANCE if upwards else 1 - TOLERANCE)
        return (np.maximum if upwards else np.minimum)(value * (1 + TOLERANCE), value * (1 - TOLERANCE))


def _at_most(a: Value, b: Value) -> Value:
    return a <= _moved(b, True) if b.size <= a.size else _moved(a, False) <= b


def _more_than(a: Value, b: Value) -> Value:
    return a > _moved(b, True) if b.size <= a.size else _moved(a, False) > b


def _comparison(test: Operator) -> Operator:
    def compare(a: Value, b: Value) -> Value:
        if a.ndim == 0 and b.ndim == 0 and a == a and b == b:
            return TRUE if test(a, b) else FALSE
        result = truth(test(a, b))
        if result is TRUE:
            return TRUE  # NaN fails every test, so there is none to look for
        return inherit_undefined(result, a, b)

    return compare


OPERATORS: dict[type, Operator] = {
    ast.Add: undefined_if_infinite(np.add),
    ast.Sub: undefined_if_infinite(np.subtract),
    ast.Mult: undefined_if_infinite(_multiply),
    ast.Div: undefined_if_infinite(_divide),
    ast.Pow: undefined_if_infinite(_power),
    ast.USub: np.negative,
    ast.Not: lambda a: negate(truth(a)),
    ast.LtE: _comparison(_at_most),
    ast.GtE: _comparison(lambda a, b: _at_most(b, a)),
    ast.Lt: _comparison(lambda a, b: _more_than(b, a)),
    ast.Gt: _comparison(_more_than),
    ast.Eq: _comparison(lambda a, b: _at_most(a, b) & _at_most(b, a)),
    ast.NotEq: _comparison(lambda a, b: _more_than(a, b) | _more_than(b, a)),
}
