"""This module joins what several frames have computed into columns that have the order of the rows."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import partial
from typing import TypeVar

import numpy as np

from ancrage._interpreter.formula.values import Value

Key = TypeVar("Key")


class RowOrder:
    """Lays the frames end to end, and reorders each column in one pass, which is faster than one for each frame."""

    def __init__(self, rows: int) -> None:
        self._rows = rows
        self._places = np.full(rows, rows)  # of each row among the frames' rows; one in no frame takes a spare place
        self._spans: list[slice] = []

    def add_frame(self, numbers: Value) -> None:
        """Records the row numbers of the next frame."""
        start = self._spans[-1].stop if self._spans else 0
        self._spans.append(slice(start, start + len(numbers)))
        self._places[numbers] = np.arange(start, start + len(numbers))

    def join(self, values: Sequence[Value], missing: Value) -> Value:
        """Returns one column from a value for each frame. A row that is in no frame gets `missing`."""
        joined = np.full(self._rows + 1, missing)
        for span, value in zip(self._spans, values, strict=True):
            joined[span] = value
        return joined.take(self._places)

    def join_by_key(self, values: Sequence[Mapping[Key, Value]], missing: Value) -> defaultdict[Key, Value]:
        """Returns a column for each key that some frame has. The other frames, and any other key, give `missing`."""
        keys = dict.fromkeys(key for of_frame in values for key in of_frame)
        columns = {key: self.join([of_frame.get(key, missing) for of_frame in values], missing) for key in keys}
        return defaultdict(partial(np.full, self._rows, missing), columns)
