"""This module collects the verdicts of all the frames of some columns.

Batches, sizing and comparisons all read them from here.
"""

from collections.abc import Callable

import numpy as np

from ancrage._cases.columns import Columns
from ancrage._cases.frames import frames
from ancrage._cases.row_order import RowOrder
from ancrage._interpreter.evaluation.frame import Frame
from ancrage._interpreter.evaluation.program import Programs
from ancrage._interpreter.evaluation.verdict import INVALID, Verdict, in_reading_order, judge
from ancrage._interpreter.formula.values import FALSE, UNDEFINED, Value, both, mask_undefined, some_row, truth

Watcher = Callable[[Value, Frame, Verdict], None]  # is shown each frame, with its row numbers, before it is let go

_NO_CHECK = np.int16(-1)


class Verdicts:
    """Holds a column for each part of the verdict. A row is invalid until a frame says otherwise.

    A ratio is NaN where the check gives none. On an invalid row only the status and the findings mean anything, and
    the reasons why a row could not be read at all are in `columns.errors`.
    """

    def __init__(self, columns: Columns, programs: Programs | None = None, watch: Watcher | None = None) -> None:
        order, verdicts = RowOrder(columns.rows), list[Verdict]()
        for numbers, frame in frames(columns, programs):
            verdict = judge(frame)
            order.add_frame(numbers)
            verdicts.append(_as_reported(verdict))
            if watch:
                watch(numbers, frame, verdict)
        self.status = order.join([each.status for each in verdicts], np.int8(INVALID))
        self.utilisation = order.join([each.utilisation for each in verdicts], UNDEFINED)
        self.governing = order.join([each.governing for each in verdicts], _NO_CHECK)  # index into the model's checks
        self.ratios = order.join_by_key([each.ratios for each in verdicts], UNDEFINED)
        self.findings = in_reading_order(columns.model, order.join_by_key([each.findings for each in verdicts], FALSE))
        self.accepted = order.join_by_key([each.accepted for each in verdicts], FALSE)  # by acceptance
        self.lifted = order.join_by_key([each.lifted for each in verdicts], FALSE)  # by check

    def fails(self, check: str) -> Value:
        """Returns the rows on which a check is over 1, and is not accepted."""
        return (self.ratios[check] > 1) & ~self.lifted.get(check, FALSE)


def _as_reported(verdict: Verdict) -> Verdict:
    """Returns a verdict without the figures of its invalid rows, and without the ratios of checks that do not apply."""
    invalid = truth(verdict.status == INVALID)
    applying = {name: both(applies, ~invalid) for name, applies in verdict.applies.items() if some_row(applies)}
    return verdict._replace(
        utilisation=mask_undefined(verdict.utilisation, invalid),
        governing=verdict.governing if invalid is FALSE else np.where(invalid, _NO_CHECK, verdict.governing),
        ratios={name: mask_undefined(verdict.ratios[name], ~rows) for name, rows in applying.items()},
        accepted={name: both(rows, ~invalid) for name, rows in verdict.accepted.items()},
    )
