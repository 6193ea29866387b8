"""This module collects the verdicts of all the frames of some columns.

Batches, sizing and comparisons all read them from here.
"""

from collections import defaultdict
from collections.abc import Callable

import numpy as np

from ancrage._cases.columns import Columns
from ancrage._cases.frames import frames
from ancrage._interpreter.evaluation.frame import Frame
from ancrage._interpreter.evaluation.program import Programs
from ancrage._interpreter.evaluation.verdict import INVALID, Findings, Verdict, in_reading_order, judge
from ancrage._interpreter.formula.values import FALSE, Value, both, mask_undefined, some_row

Watcher = Callable[[Value, Frame, Verdict], None]  # is shown each frame, with its row numbers, before it is let go


class Verdicts:
    """Holds a column for each part of the verdict. A row is invalid until a frame says otherwise.

    A ratio is NaN where the check gives none. On an invalid row only the status and the findings mean anything, and
    the reasons why a row could not be read at all are in `columns.errors`.
    """

    def __init__(self, columns: Columns, programs: Programs | None = None, watch: Watcher | None = None) -> None:
        rows = columns.rows
        self.status = np.full(rows, INVALID, np.int8)
        self.utilisation = np.full(rows, np.nan)
        self.governing = np.full(rows, -1, np.int16)  # index into the model's checks
        self.ratios = defaultdict[str, Value](lambda: np.full(rows, np.nan))
        self.findings: Findings = defaultdict(lambda: np.zeros(rows, bool))
        self.accepted = defaultdict[str, Value](lambda: np.zeros(rows, bool))  # by acceptance
        self.lifted = defaultdict[str, Value](lambda: np.zeros(rows, bool))  # by check
        for numbers, frame in frames(columns, programs):
            verdict = judge(frame)
            self._put(_as_slice(numbers), verdict)
            if watch:
                watch(numbers, frame, verdict)
        self.findings = in_reading_order(columns.model, self.findings)

    def fails(self, check: str) -> Value:
        """Returns the rows on which a check is over 1, and is not accepted."""
        return (self.ratios[check] > 1) & ~self.lifted.get(check, FALSE)

    def _put(self, rows: Value | slice, verdict: Verdict) -> None:
        invalid = verdict.status == INVALID
        invalid = invalid if invalid.any() else FALSE
        self.status[rows] = verdict.status
        self.utilisation[rows] = mask_undefined(verdict.utilisation, invalid)
        self.governing[rows] = np.where(invalid, -1, verdict.governing)
        for name, applies in verdict.applies.items():
            if some_row(applies):
                self.ratios[name][rows] = mask_undefined(verdict.ratios[name], ~both(applies, ~invalid))
        for finding, mask in verdict.findings.items():
            self.findings[finding][rows] = mask
        for name, mask in verdict.accepted.items():
            self.accepted[name][rows] = both(mask, ~invalid)
        for name, mask in verdict.lifted.items():
            self.lifted[name][rows] = mask


def _as_slice(numbers: Value) -> Value | slice:
    """Rows that follow one another are written several times faster as a slice."""
    first, last = int(numbers[0]), int(numbers[-1])
    return slice(first, last + 1) if last - first + 1 == len(numbers) else numbers
