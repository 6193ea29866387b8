"""This module collects the verdicts of all the frames of some columns.

Batches, sizing and comparisons all read them from here.
"""

from collections import defaultdict
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from ancrage._cases.columns import Columns
from ancrage._cases.frames import frames
from ancrage._interpreter.evaluation.frame import Frame
from ancrage._interpreter.evaluation.program import Programs
from ancrage._interpreter.evaluation.verdict import INVALID, Findings, Verdict, in_reading_order, judge
from ancrage._interpreter.formula.values import FALSE, UNDEFINED, Value, both, mask_undefined, some_row, truth

Watcher = Callable[[Value, Frame, Verdict], None]  # is shown each frame, with its row numbers, before it is let go
_Pieces = dict[str, dict[Any, Value]]  # by the kind of column, then by its name


class Verdicts:
    """Holds a column for each part of the verdict. A row is invalid until a frame says otherwise.

    A ratio is NaN where the check gives none. On an invalid row only the status and the findings mean anything, and
    the reasons why a row could not be read at all are in `columns.errors`.
    """

    def __init__(self, columns: Columns, programs: Programs | None = None, watch: Watcher | None = None) -> None:
        parts = _Parts(columns.rows)
        for numbers, frame in frames(columns, programs):
            verdict = judge(frame)
            parts.add(numbers, _pieces(verdict))
            if watch:
                watch(numbers, frame, verdict)
        self.status = parts.column("status", None, np.int8(INVALID))
        self.utilisation = parts.column("utilisation", None, UNDEFINED)
        self.governing = parts.column("governing", None, np.int16(-1))  # index into the model's checks
        self.ratios = parts.columns("ratio", UNDEFINED)
        self.findings: Findings = in_reading_order(columns.model, parts.columns("finding", FALSE))
        self.accepted = parts.columns("accepted", FALSE)  # by acceptance
        self.lifted = parts.columns("lifted", FALSE)  # by check

    def fails(self, check: str) -> Value:
        """Returns the rows on which a check is over 1, and is not accepted."""
        return (self.ratios[check] > 1) & ~self.lifted.get(check, FALSE)


def _pieces(verdict: Verdict) -> _Pieces:
    """Returns what one frame gives to each column."""
    invalid = truth(verdict.status == INVALID)
    applying = {name: both(applies, ~invalid) for name, applies in verdict.applies.items() if some_row(applies)}
    return {
        "status": {None: verdict.status},
        "utilisation": {None: mask_undefined(verdict.utilisation, invalid)},
        "governing": {None: np.where(invalid, -1, verdict.governing) if some_row(invalid) else verdict.governing},
        "ratio": {name: mask_undefined(verdict.ratios[name], ~rows) for name, rows in applying.items()},
        "finding": verdict.findings,
        "accepted": {name: both(rows, ~invalid) for name, rows in verdict.accepted.items()},
        "lifted": verdict.lifted,
    }


class _Parts:
    """Joins what the frames give, end to end, and puts each column back in the order of the rows in one pass."""

    def __init__(self, rows: int) -> None:
        self._rows, self._end = rows, 0
        self._places = np.full(rows, rows)  # of each row among the joined ones; a row in no frame takes the spare last
        self._parts: list[tuple[slice, _Pieces]] = []

    def add(self, numbers: Value, pieces: _Pieces) -> None:
        start, self._end = self._end, self._end + len(numbers)
        self._places[numbers] = np.arange(start, self._end)
        self._parts.append((slice(start, self._end), pieces))

    def column(self, kind: str, name: object, missing: Value) -> Value:
        joined = np.full(self._rows + 1, missing)
        for place, pieces in self._parts:
            if name in pieces[kind]:
                joined[place] = pieces[kind][name]
        return joined.take(self._places)

    def columns(self, kind: str, missing: Value) -> defaultdict[Any, Value]:
        """Returns the columns of one kind by their names. Any other name gives a column of the `missing` value."""
        names = dict.fromkeys(name for _, pieces in self._parts for name in pieces[kind])
        found = {name: self.column(kind, name, missing) for name in names}
        return defaultdict(partial(np.full, self._rows, missing), found)
