"""This module joins the table of `--supports`, which gives the anchorage of each support, to the loads."""

import dataclasses
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pyarrow as pa

from ancrage._cases.catalogue import product_key
from ancrage._errors import AncrageError, quote
from ancrage._interpreter.formula.values import Value
from ancrage._messages import message
from ancrage._reading.formats import arrow_compute as pc
from ancrage._reading.formats.arrow_arrays import (
    Array,
    Batch,
    Schema,
    as_text,
    concat_batches,
    dictionary_array,
    distinct_texts,
    to_arrow,
)
from ancrage._reading.formats.source import FAULT, HeldRows, Reader, Source, SplittableReader, split_reader
from ancrage._reading.header.column_roles import find_column, normalise_header
from ancrage._reading.reactions.coordinates import refuse_places_as_anchors
from ancrage._reading.reactions.faulty_rows import added_rows
from ancrage._reading.reactions.mapped_columns import SUPPORT
from ancrage._reading.reading_record import ReadingRecord
from ancrage._reading.result_columns import holds_results
from ancrage._reading.settings import PATH_KEYS

_MOST_LISTED = 20  # how many of the supports without loads the summary names


def with_supports(source: Source, supports: Source) -> Source:
    """Returns the loads with the columns of their support. Loads or a support that stand alone give an invalid row."""
    key = find_column(SUPPORT, source.headers, source.name)
    supports_key = find_column(SUPPORT, supports.headers, supports.name)
    table = concat_batches(list(supports.batches()), supports.schema)
    row_of = _row_of_each_support(table, supports_key, supports.name)
    refuse_places_as_anchors(table, supports.name)
    added = [name for name in supports.headers if name != supports_key]
    schema = _joined_schema(source, supports, added)
    join = _Join(source.read, source.schema.names, key, table, supports_key, row_of, added, schema)
    return dataclasses.replace(
        source,
        schema=schema,
        read=_LoadsAndSupports(join, source.reading),
        folder=_folder_of_paths(source, supports, added),
        paths=source.paths + supports.paths,
        dialects=source.dialects + supports.dialects,
        joined=tuple(added),
        exact=False,
    )


@dataclasses.dataclass(frozen=True)
class _Join:
    """Reads loads, each with the columns of its support."""

    read: Reader
    load_columns: list[str]
    key: str  # the column of the loads that names their support
    supports: Batch
    supports_key: str  # the column of the table of supports that names them
    row_of: dict[str, int]  # in that table, by the name of the support
    added: list[str]  # its other columns
    schema: Schema

    def __call__(self, columns: list[str] | None) -> Iterator[Batch]:
        return (batch for batch, _ in self.with_support_rows(columns))

    def with_support_rows(self, columns: list[str] | None) -> Iterator[tuple[Batch, Value]]:
        """Yields each batch, with the rows of the table of supports that it names."""
        schema = self.schema_of(columns)
        own = [name for name in self.load_columns if name in schema.names and name not in self.added]
        for batch in self.read(own):
            texts, which = distinct_texts(batch.column(self.key))
            rows = np.array([self.row_of.get(product_key(text), -1) for text in texts]).take(which)
            indices = to_arrow(rows, rows >= 0)
            found = {name: self.supports.column(name).take(indices) for name in self.added if name in schema.names}
            found[FAULT] = _with_unknown_supports(batch, texts, np.where(rows < 0, which, -1))
            arrays = [found[name] if name in found else batch.column(name) for name in schema.names]
            yield pa.RecordBatch.from_arrays(arrays, schema=schema), rows[rows >= 0]

    def schema_of(self, columns: list[str] | None) -> Schema:
        wanted = {*columns, self.key, FAULT} if columns else self.schema.names
        return pa.schema([field for field in self.schema if field.name in wanted], self.schema.metadata)


class _LoadsAndSupports(SplittableReader):
    """Reads all the loads, and then an invalid row for each support that has none."""

    def __init__(self, join: _Join, reading: ReadingRecord) -> None:
        self.join, self.reading = join, reading
        self.unloaded: Value | None = None  # known once all the loads have been read

    def __call__(self, columns: list[str] | None) -> Iterator[Batch]:
        unloaded = np.ones(len(self.join.supports), bool)
        for batch, rows in self.join.with_support_rows(columns):
            unloaded[rows] = False
            yield batch
        self.unloaded = unloaded
        yield from self._unloaded_rows(self.join.schema_of(columns))

    def split(self, rows: int) -> list[Reader] | None:
        """Splits the loads. No share of them can tell which supports have none, so this process finds those."""
        readers = split_reader(self.join.read, rows)
        if readers is None:
            return None
        if self.unloaded is None:
            for _ in self([self.join.key]):
                pass
        joins = [dataclasses.replace(self.join, read=read) for read in readers]
        return [*joins, *map(HeldRows, self._unloaded_rows(self.join.schema))]

    def _unloaded_rows(self, schema: Schema) -> Iterator[Batch]:
        join, rest = self.join, self.join.supports.filter(to_arrow(self.unloaded))
        if not len(rest):
            return
        names = as_text(rest.column(join.supports_key))
        found = {join.key: _names_as_type(names, schema.field(join.key).type)}
        found |= {name: rest.column(name) for name in join.added}
        some = ", ".join(names.to_pylist()[:_MOST_LISTED])
        if len(names) > _MOST_LISTED:
            some += ", ..."
        self.reading.note("unloaded", message("reactions.unloaded", count=len(names), names=some))
        yield added_rows(schema, found, message("reactions.no_loads"))


def _row_of_each_support(table: Batch, key: str, file: str) -> dict[str, int]:
    """Returns the row of each support, and refuses a row that is faulty, unnamed or repeated."""
    if FAULT in table.schema.names and (faults := table.column(FAULT).drop_null()):
        raise AncrageError(f"{file}: {faults[0]}")
    rows: dict[str, int] = {}
    for row, text in enumerate(as_text(table.column(key)).to_pylist()):
        name = product_key(text or "")
        if not name:
            raise AncrageError(message("reactions.row_without_support", file=file, row=row + 1))
        if rows.setdefault(name, row) != row:
            raise AncrageError(message("reactions.support_twice", file=file, name=quote(text)))
    return rows


def _joined_schema(source: Source, supports: Source, added: list[str]) -> Schema:
    """Returns the columns of both tables. In results that are fed back, the supports replace their earlier copy."""
    fed_back = holds_results(source.headers)
    both = [name for name in source.headers if normalise_header(name) in map(normalise_header, added)]
    if both and not fed_back:
        raise AncrageError(message("reactions.in_both", name=quote(both[0]), first=source.name, second=supports.name))
    fields = [field for field in source.schema if field.name not in (*both, FAULT)]
    position = [field.name for field in fields].index("status") if fed_back else len(fields)
    fields[position:position] = [supports.schema.field(name) for name in added]
    return pa.schema([*(field.with_nullable(True) for field in fields), (FAULT, pa.string())], source.schema.metadata)


def _folder_of_paths(source: Source, supports: Source, added: list[str]) -> Path:
    """Returns the folder of the table whose cells name files."""
    if not any(_names_files(name) for name in added):
        return source.folder
    replaced = [normalise_header(name) for name in added]
    others = [name for name in source.headers if _names_files(name) and normalise_header(name) not in replaced]
    if others and source.folder.resolve() != supports.folder.resolve():
        raise AncrageError(message("reactions.paths_in_both", name=quote(others[0]), file=supports.name))
    return supports.folder


def _names_files(header: str) -> bool:
    return normalise_header(header).replace("_", "") in [key.replace("_", "") for key in PATH_KEYS]


def _names_as_type(names: Array, kind: pa.DataType) -> Array:
    """Returns the names in the type of the loads' column, or nulls if that holds numbers and a name is none."""
    try:
        return names.dictionary_encode().cast(kind) if pa.types.is_dictionary(kind) else names.cast(kind)
    except pa.ArrowException:
        return pa.nulls(len(names), kind)


def _with_unknown_supports(batch: Batch, texts: list[str], missing: Value) -> Array:
    """Returns the column of faults, with one for each row whose `missing` is an index into `texts`."""
    own = batch.column(FAULT) if FAULT in batch.schema.names else pa.nulls(len(batch), pa.string())
    if (missing < 0).all():
        return own
    reasons = [message("reactions.unknown_support", name=quote(text)) for text in texts]
    return pc.coalesce(own, dictionary_array(missing, reasons).cast(pa.string()))
