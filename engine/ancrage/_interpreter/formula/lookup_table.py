"""This module looks values up in a table. Nothing is ever extrapolated."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from ancrage._errors import Place
from ancrage._interpreter.formula.types import Type
from ancrage._interpreter.formula.values import UNDEFINED, Value, both, some_row
from ancrage._interpreter.units.conversion import Unit

_SAMPLED_CASES = 64  # whose rows are searched first


@dataclass(frozen=True, eq=False)
class Column:
    """Holds the cells of one column, as numbers in the engine's units and as they are written."""

    type: Type
    unit: Unit
    values: Value
    texts: list[str]


@dataclass(frozen=True, eq=False)
class Key:
    """Exact, banded and interpolated keys all come down to a closed interval for each row."""

    name: str
    type: Type
    low: Value
    high: Value


@dataclass(frozen=True, eq=False)
class Table:
    """Holds a table that is ready for look-ups. `places` says where each row is written."""

    name: str
    keys: list[Key]
    columns: dict[str, Column]
    places: list[Place]
    interpolated: int | None = None  # which key
    following: Any = None  # for each row, the row that it interpolates towards

    def find(self, *at: Value) -> Value:
        """Returns the row for these keys, or -1. No two rows overlap: that is checked when the table is read."""
        found: Value = np.int16(-1)
        for row in self._likely_rows_first(at):
            hit: Value = np.True_
            for key, value in zip(self.keys, at, strict=True):
                low, high = key.low[row], key.high[row]
                hit = both(hit, value == low if low == high else (value >= low) & (value <= high))
            if some_row(hit):
                found = found + hit * np.int16(row + 1)
                if not some_row(found < 0):
                    break
        return found.astype(np.intp)

    def _likely_rows_first(self, at: tuple[Value, ...]) -> list[int]:
        """Returns all the rows, beginning with those that the first few cases select. Most cases are alike."""
        is_likely = np.ones((len(self.places), 1), bool)
        for key, value in zip(self.keys, at, strict=True):
            sample = value.ravel()[:_SAMPLED_CASES]
            is_likely &= ((key.low[:, None] <= sample) & (sample <= key.high[:, None])).any(axis=1, keepdims=True)
        return list(np.argsort(~is_likely[:, 0], kind="stable").tolist())

    def read(self, column: str, row: Value, *at: Value) -> Value:
        """Returns the cell of each row that `find` gave, interpolated if a key asks for it. Row -1 is undefined."""
        cells = np.append(self.columns[column].values, UNDEFINED)
        if self.interpolated is None:
            return cells.take(row)
        points, after = self.columns[self.keys[self.interpolated].name].values, self.following[row]
        with np.errstate(all="ignore"):
            offset, span = at[self.interpolated] - points[row], points[after] - points[row]
            between = (span > 0) & (offset > 0)
            rise = (cells[after] - cells[row]) * offset / np.where(between, span, 1.0)
            return cells[row] + np.where(between, rise, 0.0)
