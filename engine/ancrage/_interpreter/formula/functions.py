"""This module lists every function that a formula may call, with its signature.

In a signature, a word is a unit, `1` a pure number, `?` a truth, `name` a choice, and `u` any unit, the same
throughout.
`[]` marks a value per anchor, and a final `=` an argument that may be left out.
"""

from collections.abc import Callable
from functools import reduce
from typing import Literal, NamedTuple

import numpy as np

from ancrage._interpreter.formula import patterns, reductions
from ancrage._interpreter.formula.operators import margin, undefined_if_infinite
from ancrage._interpreter.formula.values import Value, truth
from ancrage._mechanics import areas, plate, spacing, springs


class Function(NamedTuple):
    """Describes a function.

    Its `kind` is `each` if it works value by value, `anchors` if it is also handed the number of anchors, `kernel` if
    it comes from `_mechanics`, and `combinations` if it reads the other rows of the case.
    """

    kind: Literal["each", "anchors", "kernel", "combinations"]
    arguments: str
    result: str
    compute: Callable[..., Value]
    field: str | None = None  # of a kernel that has several results


def _each(arguments: str, result: str, compute: Callable[..., Value]) -> Function:
    return Function("each", arguments, result, undefined_if_infinite(compute))


def _extreme(keep: np.ufunc, no_limit: float) -> Function:
    """Returns `min` or `max`. Each distinct column costs a pass, and all the scalars together one at most."""

    def compute(*values: Value) -> Value:
        columns = list({id(value): value for value in values if value.ndim}.values())
        scalars = [value for value in values if not value.ndim and value != no_limit]
        if scalars:
            columns.append(reduce(keep, scalars))
        return reduce(keep, columns) if columns else np.float64(no_limit)

    return Function("each", "u u ...", "u", compute)


def _plate(field: str, result: str) -> Function:
    return Function("kernel", "mm[] mm[] N MPa mm mm N N.mm N.mm", result, plate.rigid_plate, field)


FUNCTIONS = {
    "min": _extreme(np.minimum, np.inf),
    "max": _extreme(np.maximum, -np.inf),
    "abs": _each("u", "u", np.abs),
    "hypot": _each("u u", "u", lambda a, b: np.sqrt(a * a + b * b)),
    "sqrt": _each("u", "root", np.sqrt),
    "floor": _each("1", "1", lambda a: np.floor(a + margin(a))),
    "ceil": _each("1", "1", lambda a: np.ceil(a - margin(a))),
    "sign": _each("u", "1", np.sign),
    "ln": _each("1", "1", np.log),
    "exp": _each("1", "1", np.exp),
    "sin": _each("1", "1", np.sin),
    "cos": _each("1", "1", np.cos),
    "tan": _each("1", "1", np.tan),
    "atan": _each("1", "1", np.arctan),
    "pattern_of": _each("name", "1", patterns.pattern_of),
    "number_in": _each("name 1", "1", patterns.number_in),
    "index": Function("anchors", "", "1[]", lambda anchors: np.arange(anchors, dtype=float)[:, None]),
    "count": Function("anchors", "?[]", "1", reductions.count),
    "total": Function("anchors", "u[] ?[]=", "u", reductions.total),
    "mean": Function("anchors", "u[] ?[]=", "u", reductions.mean),
    "largest": Function("anchors", "u[] ?[]=", "u", reductions.largest),
    "smallest": Function("anchors", "u[] ?[]=", "u", reductions.smallest),
    "any": Function("anchors", "?[]", "?", reductions.some),
    "all": Function("anchors", "?[]", "?", reductions.every),
    "every_combination": Function("combinations", "?", "?", truth),
    "utilisation": Function("anchors", "u[] u[]", "1", reductions.utilisation),
    "union_area": Function("kernel", "mm[] mm[] ?[] mm mm mm mm mm", "mm2", areas.union_area),
    "union_length": Function("kernel", "mm[] ?[] mm mm mm", "mm", areas.union_length),
    "groups": Function("kernel", "mm[] mm[] ?[] mm", "1[]", spacing.groups),
    "least_spacing": Function("kernel", "mm[] mm[]", "mm", spacing.least_spacing),
    "largest_gap": Function("kernel", "mm[] ?[]", "mm", spacing.largest_gap),
    "distinct": Function("kernel", "mm[] ?[]", "1", spacing.distinct),
    "room": Function("kernel", "mm[] mm[]", "mm[]", spacing.room),
    "linear_forces": Function("kernel", "mm[] mm[] N N.mm N.mm", "N[]", springs.linear_forces),
    "plate_forces": _plate("forces", "N[]"),
    "plate_compression": _plate("C", "N"),
    "plate_compression_x": _plate("x_C", "mm"),
    "plate_compression_y": _plate("y_C", "mm"),
    "plate_stress": _plate("sigma", "MPa"),
    "plate_strain": _plate("eps_0", "1"),
    "plate_slope_x": _plate("slope_x", "/mm"),
    "plate_slope_y": _plate("slope_y", "/mm"),
}
