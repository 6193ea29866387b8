"""This module sums up a run as its batches go by: the counts by status, the worst cases and the governing modes."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ancrage._batch.governing_rows import status_and_utilisation
from ancrage._batch.message_columns import SEPARATOR
from ancrage._interpreter.evaluation.verdict import INVALID, STATUSES
from ancrage._interpreter.formula.values import Value
from ancrage._reading.formats.arrow_arrays import Array, Batch, as_text, distinct_values

_LISTED_ROWS = 10  # how many of the worst rows a summary lists
_MOST_TEXTS = 10_000  # how many distinct texts are counted: a column of unreadable cells has a message for each
_STATUS_STEP = 1e7  # a worse status outranks any ratio


@dataclass(kw_only=True)
class Summary:
    """Sums up a batch.

    The counts cover all the rows read. `worst` lists rows that were written, numbered from 1, and none that is invalid.
    """

    rows: int = 0
    written: int = 0
    counts: Counter[str] = field(default_factory=Counter)  # by status
    governing: Counter[str] = field(default_factory=Counter)
    messages: Counter[str] = field(default_factory=Counter)
    cautions: Counter[str] = field(default_factory=Counter)
    conditions: Counter[str] = field(default_factory=Counter)
    accepted: Counter[str] = field(default_factory=Counter)  # by "name: reason"
    worst: list[dict[str, Any]] = field(default_factory=list)  # row, id, status, utilisation, governing
    first_invalid: int | None = None
    verified_with: list[str] = field(default_factory=list)
    notices: list[str] = field(default_factory=list)  # on the versions of the rules
    notes: list[str] = field(default_factory=list)  # on how the table was read

    @property
    def status(self) -> str:
        """Returns the worst status of any row. A table with no row is invalid, since nothing was verified."""
        return max(self.counts, key=STATUSES.index, default="invalid")


def count_rows(batches: Iterable[Batch], summary: Summary) -> Iterator[Batch]:
    """Yields the batches as they are, and adds their statuses and texts to the summary."""
    tallies = {
        "status": summary.counts,
        "governing": summary.governing,
        "message": summary.messages,
        "cautions": summary.cautions,
        "conditions": summary.conditions,
        "accepted": summary.accepted,
    }
    for batch in batches:
        summary.rows += len(batch)
        for name, tally in tallies.items():
            _count_texts(batch.column(name), tally)
        yield batch


def _count_texts(column: Array, tally: Counter[str]) -> None:
    """Counts each entry of a column, in which one cell may hold several."""
    if column.null_count == len(column):
        return
    cells, which = distinct_values(column)
    for cell, count in zip(cells.to_pylist(), np.bincount(which).tolist(), strict=False):
        if count:
            for text in cell.split(SEPARATOR):
                _add_count(tally, text, count)


def _add_count(tally: Counter[str], text: str, count: int) -> None:
    if text in tally or len(tally) < _MOST_TEXTS:
        tally[text] += count


def track_worst_rows(batches: Iterable[Batch], summary: Summary, labels: list[str]) -> Iterator[Batch]:
    """Yields the batches as they are, and keeps their worst rows in the summary, named by the columns `labels`."""
    for batch in batches:
        status, utilisation = status_and_utilisation(batch)
        if summary.first_invalid is None and (status == INVALID).any():
            summary.first_invalid = summary.written + int((status == INVALID).argmax()) + 1
        rows = _worst_valid_rows(status, utilisation).tolist()
        _keep_worst(summary, [_worst_entry(batch.slice(row, 1), summary.written + row + 1, labels) for row in rows])
        summary.written += len(batch)
        yield batch


def add_summary(summary: Summary, later: Summary) -> None:
    """Adds the counts and the worst rows of the part that comes next."""
    for name in ("counts", "governing", "messages", "cautions", "conditions", "accepted"):
        for text, count in getattr(later, name).items():
            _add_count(getattr(summary, name), text, count)
    if summary.first_invalid is None and later.first_invalid:
        summary.first_invalid = summary.written + later.first_invalid
    _keep_worst(summary, [row | {"row": row["row"] + summary.written} for row in later.worst])
    summary.rows += later.rows
    summary.written += later.written


def _keep_worst(summary: Summary, later: list[dict[str, Any]]) -> None:
    found = summary.worst + later
    summary.worst = sorted(found, key=lambda row: (-STATUSES.index(row["status"]), -row["utilisation"]))[:_LISTED_ROWS]


def _worst_valid_rows(status: Value, utilisation: Value) -> Value:
    """Returns the indices of the few worst rows that are not invalid, the worst first."""
    scores = status * _STATUS_STEP + np.minimum(utilisation, 0.9 * _STATUS_STEP)
    scores[status == INVALID] = -1
    count = min(_LISTED_ROWS, len(scores))
    threshold = np.partition(scores, -count)[-count]  # far quicker than sorting the whole batch
    rows = np.flatnonzero(scores >= max(threshold, 0))
    return rows[np.argsort(-scores[rows], kind="stable")[:_LISTED_ROWS]]


def _worst_entry(row: Batch, number: int, labels: list[str]) -> dict[str, Any]:
    """Returns a batch of one row as `Summary.worst` lists it."""
    cells = [as_text(row.column(label))[0].as_py() for label in labels]
    results = {name: row.column(name)[0].as_py() for name in ("status", "utilisation", "governing")}
    return {"row": number, "id": " ".join(filter(None, cells))} | results
