"""This module reads the first rows of a table, which show what its columns hold."""

import re
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
import pyarrow as pa

from ancrage._cases.units_row import starts_with_number
from ancrage._interpreter.formula.values import Value
from ancrage._reading.formats import arrow_compute as pc
from ancrage._reading.formats.arrow_arrays import Array, Batch, as_text, concat_batches, is_valid
from ancrage._reading.formats.arrow_types import is_number
from ancrage._reading.formats.source import Source
from ancrage._reading.header.column_values import matches

SAMPLE_ROWS = 20_000
_MOST_EXAMINED = 500  # distinct texts of one column


class Content(NamedTuple):
    """Says what the cells of a column are."""

    texts: list[str]  # some of the distinct ones; none for a column whose type is a number
    may_be_numbers: bool
    are_whole_numbers: bool
    is_nested: bool = False


class Sample:
    """Holds the first rows. Of a Parquet file, it reads only the columns whose type leaves their content open."""

    def __init__(self, source: Source) -> None:
        self.source = source
        headers = [
            name for name in source.headers if source.surroundings or not is_number(source.schema.field(name).type)
        ]
        self.batch = _first_rows(source, headers)

    def has(self, header: str) -> bool:
        return header in self.batch.schema.names

    def texts(self, header: str, pattern: str = r"\S") -> list[str]:
        """Returns the distinct cells of a column of text that match the pattern."""
        if not self.has(header):
            return []
        cells = as_text(self.batch.column(header))
        return list(cells.filter(pc.match_substring_regex(cells, pattern)).unique().to_pylist())

    def content(self, header: str) -> Content:
        """Returns what the type of a column, and its first cells, show of its values."""
        kind = self.source.schema.field(header).type
        if is_number(kind):
            return Content([], may_be_numbers=True, are_whole_numbers=bool(pa.types.is_integer(kind)))
        if pa.types.is_boolean(kind) or pa.types.is_temporal(kind):
            example = "true" if pa.types.is_boolean(kind) else "date"
            return Content([example], may_be_numbers=False, are_whole_numbers=False)
        column, is_nested = self.batch.column(header), bool(pa.types.is_nested(kind))
        if is_nested:  # whose cells are slow to turn into text
            column = column[:_MOST_EXAMINED]
        cells = as_text(column).unique().drop_null()[:_MOST_EXAMINED].to_pylist()
        texts = [text.strip() for text in cells if text.strip()]
        # Cells that are blank so far may be numbers further down.
        may_be_numbers = not texts or any(map(_may_be_number, texts))
        return Content(texts, may_be_numbers, all(map(str.isdigit, texts)), is_nested)

    def rows_without(self, headers: list[str]) -> Value:
        """Tells for each row whether all these columns are blank in it."""
        is_blank = np.ones(len(self.batch), bool)
        for header in headers:
            is_blank &= ~_is_filled(self.batch.column(header))
        return is_blank


def _may_be_number(text: str) -> bool:
    """Tells whether a text is a number, or stands in place of one as a formula or a spreadsheet's error does."""
    return starts_with_number(text.lstrip("?'±+/~≈<>≤≥( ")) or bool(re.match("#[A-Za-z]|=", text))


def _is_filled(column: Array) -> Value:
    """Tells for each cell whether it holds something. A `?` alone marks a cell that a short line lacked."""
    return is_valid(column) if is_number(column.type) else matches(as_text(column), r"[^\s?]")


def blank_columns(sample: Sample, headers: list[str]) -> list[str]:
    """Returns the columns that hold no value in the whole table. It stops reading once each has shown one."""
    blank = [header for header in headers if not (sample.has(header) and _is_filled(sample.batch.column(header)).any())]
    for batch in sample.source.read(blank) if blank else ():
        blank = [header for header in blank if not _is_filled(batch.column(header)).any()]
        if not blank:
            break
    return blank


def whole_column(source: Source, header: str) -> Iterator[str]:
    """Yields the distinct cells of each batch of a column."""
    for batch in source.read([header]):
        yield from as_text(batch.column(header)).unique().drop_null().to_pylist()


def _first_rows(source: Source, headers: list[str]) -> Batch:
    batches, rows = [], 0
    for batch in source.read(headers) if headers else ():
        batches.append(batch.select(headers).slice(0, SAMPLE_ROWS - rows))
        rows += len(batch)
        if rows >= SAMPLE_ROWS:
            break
    return concat_batches(batches, pa.schema([source.schema.field(header) for header in headers]))
