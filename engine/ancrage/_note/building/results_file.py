"""This module reads the results of a batch whole, and finds the columns that name and place their supports."""

import math
from dataclasses import dataclass
from functools import cached_property

import pyarrow as pa

from ancrage._batch.provenance.metadata import Record
from ancrage._batch.provenance.recompute_row import read_record
from ancrage._batch.writing.result_table import row_labels
from ancrage._errors import AncrageError, quote
from ancrage._files.locations import Location
from ancrage._messages import message
from ancrage._reading.formats.arrow_arrays import Batch, as_text, concat_batches
from ancrage._reading.formats.parquet import open_parquet
from ancrage._reading.header.column_roles import normalise_header
from ancrage._reading.reactions.coordinates import plan_columns
from ancrage._reading.reactions.mapped_columns import COMBINATION, SUPPORT

MAX_ROWS = 100_000  # each is held in memory with all its quantities

Place = tuple[float, float]


@dataclass(frozen=True)
class ResultsFile:
    """A results file holds the rows that a batch wrote, and the record of how it made them."""

    record: Record
    rows: Batch

    def texts(self, column: str | None) -> list[str]:
        """Returns the cells of a column, which are empty where they are null or there is no such column."""
        if column not in self.rows.schema.names:
            return [""] * len(self.rows)
        return [(text or "").strip() for text in as_text(self.rows.column(column)).to_pylist()]

    def result_texts(self, column: str) -> list[str]:
        """Returns a computed column. One that an earlier release did not compute may be the user's own, so is empty."""
        return self.texts(column if column in self.record.results else None)

    def numbers(self, column: str) -> list[float | None]:
        """Returns the numbers of a column, which are None where they are null or there is no such column."""
        if column not in self.rows.schema.names:
            return [None] * len(self.rows)
        return list(self.rows.column(column).cast(pa.float64()).to_pylist())

    @cached_property
    def copied(self) -> list[str]:
        """Returns the columns of the source that are no inputs."""
        others = {*self.record.results, *(binding.header for binding in self.record.inputs)}
        return [name for name in self.rows.schema.names if name not in others]

    def label_column(self, name: str) -> str | None:
        """Returns the column `id`, `support` or `combination`, however it is spelt."""
        return next((header for header in row_labels(self.copied, []) if normalise_header(header) == name), None)

    @cached_property
    def by_column(self) -> str | None:
        """Returns the column that --by named."""
        by = self.record.reading.get("by")
        names = [name for name in self.rows.schema.names if by and name not in self.record.results]
        return next((name for name in names if normalise_header(name) == normalise_header(str(by))), by)

    @cached_property
    def support_column(self) -> str | None:
        """Returns the column that the rows of one anchorage share: `support`, or else the one that --by named."""
        by = self.by_column
        return self.label_column(SUPPORT) or (by if by and normalise_header(by) != COMBINATION else None)

    @property
    def has_governing_rows_only(self) -> bool:
        """Tells whether --by left rows out. Release 0.1.0 did not record how many it read."""
        return bool(self.by_column) and self.record.rows_read != len(self.rows)

    @cached_property
    def names(self) -> list[tuple[str, str]]:
        """Returns the support and the combination of each row. In a table without supports, each row stands alone."""
        combinations = self.texts(self.label_column(COMBINATION))
        ids = self.texts(self.label_column("id"))
        numbers = [f"#{number}" for number in range(1, len(self.rows) + 1)]
        if not self.support_column:
            return [(id or number, name) for id, number, name in zip(ids, numbers, combinations, strict=True)]
        cells = zip(self.texts(self.support_column), combinations, ids, numbers, strict=True)
        # After --by, the number of a row in this file would be taken for its number in the table.
        is_numbered = not self.label_column(COMBINATION) and not self.has_governing_rows_only
        return [(support, name or id or (number if is_numbered else "")) for support, name, id, number in cells]

    @cached_property
    def plan(self) -> tuple[str, str] | None:
        """Returns the two columns that place the supports."""
        return plan_columns(self.copied)

    def places(self) -> list[Place | None]:
        """Returns where the support of each row stands, if the row says."""
        xs, ys = (map(_coordinate, self.texts(column)) for column in self.plan or (None, None))
        return [None if x is None or y is None else (x, y) for x, y in zip(xs, ys, strict=True)]


def _coordinate(text: str) -> float | None:
    try:
        value = float(text.replace(",", ".").replace("−", "-"))
    except ValueError:
        return None
    return value if math.isfinite(value) else None


def read_results(path: Location) -> ResultsFile:
    """Returns every row of a result file. It refuses one from which no true table of supports can be made."""
    source = open_parquet(path)
    record = read_record(source)
    if record.is_part:
        raise AncrageError(message("data_sets.only_a_part", file=source.name))
    refuse_too_many_rows(source.rows or 0)
    results = ResultsFile(record, concat_batches(list(source.batches()), source.schema))
    held, read = len(results.rows), record.rows_read
    if not held:
        raise AncrageError(message("building.no_rows", file=source.name))
    if not results.by_column and read not in (None, held):
        raise AncrageError(message("building.rows_changed", file=source.name, held=held, read=read))
    if results.has_governing_rows_only and results.by_column != results.support_column:
        raise AncrageError(message("building.by_other_column", file=source.name, by=quote(results.by_column)))
    return results


def refuse_too_many_rows(rows: int) -> None:
    if rows > MAX_ROWS:
        raise AncrageError(message("building.too_many_rows", limit=MAX_ROWS))
