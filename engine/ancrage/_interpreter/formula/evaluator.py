"""An evaluator is what a compiled formula runs on: it says what the names are worth, and keeps what rules share."""

import ast
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from ancrage._interpreter.formula import tree as t
from ancrage._interpreter.formula.functions import Function
from ancrage._interpreter.formula.operators import undefined_if_infinite
from ancrage._interpreter.formula.values import (
    FALSE,
    Value,
    either,
    is_true,
    mask_undefined,
    per_anchor,
    undefined_rows,
)


class Evaluator:
    """Stands for rows that all have the same number of anchors. A subclass says what the names are worth."""

    def __init__(self, anchors: int) -> None:
        self.anchors = anchors
        self.known: dict[str, Value] = {}  # the names that have been computed; a truth is as `truth` leaves it
        self.tests: dict[object, Value] = {}  # the conditions that have been computed, by their step
        self._shared: dict[tuple[object, ...], tuple[list[Value], Any]] = {}

    def value(self, name: str) -> Value:
        """Returns the value of a name."""
        raise NotImplementedError

    def given(self, name: str) -> Value:
        """Returns, for each row, whether the case gives this input."""
        raise NotImplementedError

    def worst_group(self, node: t.WorstGroup, labels: Value) -> Value:
        """Returns the anchors of the group, among those that `labels` marks, whose ratio is the largest."""
        raise NotImplementedError

    def every_combination(self, test: t.Tree) -> Value:
        """Returns, for each row, whether the test holds in every combination of that row's case."""
        raise NotImplementedError

    def test_where(self, test: t.Tree, earlier: Value, wanted: bool) -> Value:
        """Returns a truth that only matters on the rows where `earlier` is `wanted`, and may skip the others."""
        raise NotImplementedError

    def look_up(self, node: t.Lookup, at: list[Value]) -> Value:
        """Returns the cells of a table at these keys."""
        row = self.once(node.table, at, lambda: node.table.find(*at))
        return node.table.read(node.column, row, *at)

    def call(self, node: t.Call, function: Function, values: list[Value]) -> Value:
        """Returns the result of a function that works across the anchors."""
        for value in values:
            if value.ndim:
                value.flags.writeable = False  # lets the function remember what it finds out about it
        if function.kind == "anchors":
            reduced = undefined_if_infinite(partial(function.compute, self.anchors, *values))
            is_fleeting = any(isinstance(argument, ast.BinOp) for argument in node.args)  # no other rule can read it
            return reduced() if is_fleeting else self.once(function.compute, values, reduced)
        result, undefined = self.once(function.compute, values, lambda: self._kernel(function, values))
        return mask_undefined(np.asarray(getattr(result, function.field) if function.field else result), undefined)

    def _kernel(self, function: Function, values: list[Value]) -> tuple[Any, Value]:
        arguments, undefined = [], FALSE
        for wanted, value in zip(function.arguments.split(), values, strict=True):
            undefined = either(undefined, self.once(undefined_rows, [value], partial(undefined_rows, value)))
            value = is_true(value) if "?" in wanted else value
            arguments.append(per_anchor(value, self.anchors) if "[]" in wanted else value)
        with np.errstate(all="ignore"):
            return function.compute(*arguments), undefined

    def once(self, work: object, values: list[Value], compute: Callable[[], Any]) -> Any:
        """Computes a thing once: one solution of the plate, or one search of a table, serves all its readers."""
        key = (work, *map(id, values))
        if key not in self._shared:
            self._shared[key] = (values, compute())  # holding the values keeps their ids from being reused
        return self._shared[key][1]
