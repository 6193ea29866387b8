"""This module computes the results of one batch, in the order of its rows."""

from collections.abc import Callable

import numpy as np
import pyarrow as pa

from ancrage._batch.extra_columns import KeptColumn
from ancrage._batch.input_use import InputUse
from ancrage._batch.message_columns import MessageColumn
from ancrage._cases.acceptances import as_text
from ancrage._cases.columns import Columns
from ancrage._cases.verdicts import Verdicts
from ancrage._interpreter.evaluation.frame import Frame
from ancrage._interpreter.evaluation.verdict import INVALID, STATUSES, Verdict
from ancrage._interpreter.formula.values import Value
from ancrage._reading.formats.arrow_arrays import Array, Batch, dictionary_array, distinct_texts, to_arrow
from ancrage._reading.formats.source import CAUTION
from ancrage._reading.header.column_values import rows_by_index
from ancrage._reading.job import Job
from ancrage._reading.result_columns import NOTES, checks_of, result_schema
from ancrage._reading.settings import Setting
from ancrage._results.finding_text import describe, list_of
from ancrage._version import __version__

Settle = Callable[[Value, Columns], None]  # tells the columns of these rows what holds over their supports


def compute(job: Job, batch: Batch, settle: Settle | None = None, input_use: InputUse | None = None) -> Batch:
    """Returns a row of results for each row of the batch."""
    results = _ResultColumns(job, len(batch), input_use or InputUse())
    for rows, setting, columns in job.parts(batch):
        if isinstance(columns, str) or setting is None:
            results.notes["messages"].put(rows, str(columns))
            continue
        if settle:
            settle(rows, columns)
        results.put_part(rows, setting, columns)
    if CAUTION in batch.schema.names:
        texts, which = distinct_texts(batch.column(CAUTION))
        rows_of = rows_by_index(which)
        results.notes["cautions"].add([(text, rows_of(index)) for index, text in enumerate(texts) if text])
    return results.batch()


def stamp_of(setting: Setting) -> str:
    """Returns the line that says which program, model and rules gave a result."""
    layers = (f"{each.name} {each.version} ({each.digest[:12]})" for each in reversed(setting.rules.stamps))
    return f"ancrage {__version__}, {setting.model.name}, {' on '.join(layers)}"


class _ResultColumns:
    """Gathers the verdicts of the parts of a batch. A row is invalid until a verdict says otherwise."""

    def __init__(self, job: Job, rows: int, input_use: InputUse) -> None:
        self.job, self.schema, self.rows = job, result_schema(job), rows
        self.checks = checks_of(setting.model for setting in job.usable)
        self.status, self.governing = np.full(rows, INVALID, np.int8), np.full(rows, -1, np.int16)
        self.numbers: dict[str, Value] = {}  # the utilisation and the ratios, by the name of their column
        self.notes, self.stamps = {name: MessageColumn(rows) for name in NOTES}, MessageColumn(rows)
        self.kept = [KeptColumn(name, self.schema.field(column).type, rows) for column, name in job.keep.items()]
        self.input_use = input_use

    def put_part(self, rows: Value, setting: Setting, columns: Columns) -> None:
        typed = {binding.name for binding in self.job.bindings}
        for each in self.job.usable:  # a part may hold several types of anchorage
            if each.model is setting.model:
                typed.update(each.base.values, each.base.lists)

        def watch(own: Value, frame: Frame, verdict: Verdict) -> None:
            self.input_use.watch(setting, frame, verdict, typed)
            for kept in self.kept:
                kept.put(rows.take(own), frame, verdict.status != INVALID)

        verdicts = Verdicts(columns, setting.programs, watch)
        place = slice(None) if len(rows) == self.rows else rows
        self.status[place] = verdicts.status
        check_numbers = np.array([*map(self.checks.index, columns.model.checks), -1], np.int16)
        self.governing[place] = check_numbers.take(verdicts.governing)
        self._put_numbers("utilisation", rows, verdicts.utilisation)
        for name, ratios in verdicts.ratios.items():
            self._put_numbers(f"u_{name}", rows, ratios)
        self.stamps.put(place, stamp_of(setting))
        self._put_findings(place, columns, verdicts)
        self.notes["messages"].add([(text, rows[own]) for text, own in columns.errors])
        if verdicts.accepted:
            self._put_accepted(rows, columns, verdicts)

    def _put_numbers(self, column: str, rows: Value, values: Value) -> None:
        if len(rows) == self.rows:
            self.numbers[column] = values
        else:
            self.numbers.setdefault(column, np.full(self.rows, np.nan))[rows] = values

    def _put_findings(self, rows: Value | slice, columns: Columns, verdicts: Verdicts) -> None:
        for which, column in self.notes.items():
            found = [(each, mask) for each, mask in verdicts.findings.items() if list_of(each) == which]
            column.put_masks(rows, [(describe(columns.model, each), mask) for each, mask in found])

    def _put_accepted(self, rows: Value, columns: Columns, verdicts: Verdicts) -> None:
        """Writes the acceptances that each row relies on, as the column `accept` holds them."""
        choices = []
        for name in columns.model.acceptances:
            if name in verdicts.accepted:
                texts = [as_text({name: reasons.get(name, "")}) for reasons in columns.accepts.reasons]
                choices.append((texts, np.where(verdicts.accepted[name], columns.accepts.which, -1)))
        self.notes["accepted"].put_choices(rows, choices)

    def batch(self) -> Batch:
        nulls = to_arrow(np.zeros(self.rows), np.zeros(self.rows, bool))

        def numbers(column: str) -> Array:
            values = self.numbers.get(column)
            return nulls if values is None else to_arrow(values, ~np.isnan(values))

        columns = [
            dictionary_array(self.status, STATUSES),
            numbers("utilisation"),
            dictionary_array(self.governing, self.checks),
            *(numbers(f"u_{name}") for name in self.checks),
            *(texts.array() for texts in self.notes.values()),
            *(kept.array() for kept in self.kept),
            self.stamps.array(),
        ]
        return pa.RecordBatch.from_arrays(columns, schema=self.schema.with_metadata(self.input_use.as_metadata()))
