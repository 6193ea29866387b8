"""This module reads a Parquet file, or a folder of them with or without hive partitions."""

import hashlib
import os
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, NamedTuple

import msgspec
import numpy as np
import pyarrow as pa
import pyarrow.parquet as pq

from ancrage._errors import quote
from ancrage._files.locations import Location, Uri, locate
from ancrage._files.text import error_in, plain_name
from ancrage._messages import message
from ancrage._reading.formats import source
from ancrage._reading.formats.arrow_arrays import (
    Array,
    Batch,
    Schema,
    as_words,
    distinct_texts,
    is_text,
    string_array,
    to_arrow,
)
from ancrage._reading.formats.arrow_types import as_type, field_unit, is_number, plain_schema, range_array, range_index
from ancrage._reading.formats.manifest import read_manifest
from ancrage._reading.formats.parquet_folder import Keys, enclosing_keys, list_files
from ancrage._reading.formats.source import Reader, Source, SplittableReader
from ancrage._reading.reading_record import ReadingRecord

RECORD_KEY = b"ancrage"  # of the metadata that says how results were made

_DICTIONARY_BYTES_PER_ROW = 1.5  # a column of text that is stored in less repeats a few words


class ParquetPart(NamedTuple):
    """Describes one file of a table. It holds no rows, so any process can read any of its row groups."""

    path: Location
    keys: Keys
    pandas_index: tuple[str, range] | None  # one that only the metadata holds
    group_rows: list[int]
    footer: bytes  # its digest, by which a later reading knows that it has the same file

    def read(self, schema: Schema, words: list[str], groups: range) -> Iterator[Batch]:
        """Yields the columns of `schema`, from these row groups. `words` are read as dictionaries."""
        start = sum(self.group_rows[: groups.start])
        with _open_file(self.path, words) as file:
            if _footer_digest(file) != self.footer:
                raise error_in(self.path, message("data_sets.input_changed"))
            stored = file.schema_arrow
            columns = [name for name in schema.names if name in stored.names]
            # Arrow cannot read categories across row groups, as they may differ.
            has_categories = any("dictionary<" in str(stored.field(name).type) for name in {*columns} - {*words})
            one_by_one = has_categories or isinstance(self.path, Uri)  # from a store, a whole run is fetched at once
            runs = [[group] for group in groups] if one_by_one else [list(groups)]
            for run in runs:
                for batch in file.iter_batches(source.BATCH_ROWS, run, columns, use_threads=False):
                    arrays = [as_type(self._column(batch, field.name, start), field.type) for field in schema]
                    yield pa.RecordBatch.from_arrays(arrays, schema=schema)
                    start += len(batch)

    def _column(self, batch: Batch, name: str, start: int) -> Array:
        """Returns a column from the file, from the name of its folder or from the pandas index, or else nulls."""
        if name in batch.schema.names:
            if self.keys.get(name):
                self._refuse_contradiction(name, batch.column(name))
            return batch.column(name)
        if name in self.keys:
            return string_array([self.keys[name]]).take(to_arrow(np.zeros(len(batch), np.int32)))
        if self.pandas_index and name == self.pandas_index[0]:
            return range_array(self.pandas_index[1][start : start + len(batch)])
        return pa.nulls(len(batch))

    def _refuse_contradiction(self, name: str, column: Array) -> None:
        """Raises an error if a file repeats the key of its partition as a column, with another value."""
        kind = column.type.value_type if pa.types.is_dictionary(column.type) else column.type
        if not (is_text(kind) or is_number(kind)):
            return
        texts, which = distinct_texts(column)
        for text in (texts[index] for index in np.unique(which)):
            if _comparable(text) != _comparable(str(self.keys[name])):
                values = {"header": quote(name), "value": quote(text), "key": quote(self.keys[name])}
                raise error_in(self.path, message("tables.key_contradicted", **values))


@dataclass(frozen=True)
class _RowGroups(SplittableReader):
    """Reads some row groups of some files."""

    runs: list[tuple[ParquetPart, range]]
    schema: Schema
    words: list[str]

    def __call__(self, columns: list[str] | None) -> Iterator[Batch]:
        wanted = pa.schema([self.schema.field(name) for name in columns]) if columns else self.schema
        for part, groups in self.runs:
            yield from part.read(wanted, self.words, groups)

    def split(self, rows: int) -> list[Reader]:
        """Returns readers that are cut between row groups. Small files share a reader."""
        shares: list[list[tuple[ParquetPart, range]]] = []
        held = rows  # the rows of the last share, so that the first group opens one
        for part, groups in self.runs:
            part = part._replace(path=part.path.absolute())  # a worker has a current folder of its own
            for group in groups:
                if not part.group_rows[group]:
                    continue
                if held >= rows:
                    shares.append([])
                    held = 0
                runs = shares[-1]
                if runs and runs[-1][0] is part:
                    runs[-1] = (part, range(runs[-1][1].start, group + 1))
                else:
                    runs.append((part, range(group, group + 1)))
                held += part.group_rows[group]
        return [replace(self, runs=runs) for runs in shares]


def _footer_digest(file: Any) -> bytes:
    footer = pa.BufferOutputStream()
    file.metadata.write_metadata_file(footer)
    return hashlib.sha256(footer.getvalue()).digest()


def _comparable(text: str) -> str:
    try:
        return str(float(text))
    except ValueError:
        return plain_name(text)


@contextmanager
def _open_file(path: Location, words: list[str] | None = None) -> Iterator[Any]:
    options: dict[str, Any] = {"source": path, "buffer_size": 1 << 16, "pre_buffer": False}
    if isinstance(path, Uri):
        options = {"source": path.path, "filesystem": path.filesystem, "pre_buffer": True}
    try:
        with pq.ParquetFile(read_dictionary=words, page_checksum_verification=True, **options) as file:
            yield file
    except (pa.ArrowException, OSError, UnicodeDecodeError) as error:
        raise error_in(path, message("tables.not_parquet", reason=str(error))) from None


def open_parquet(place: str | os.PathLike[str] | Uri) -> Source:
    """Opens a file or a folder, of cases or of results. A data set of results must be complete."""
    path, reading = locate(place), ReadingRecord()
    files, metadata = _files_of_folder(path, reading) if path.is_dir() else ({path: {}}, {})
    enclosing = enclosing_keys(path if path.is_dir() else path.parent)
    parts, schemas, repeating = [], [], []
    for name, keys in files.items():
        with _open_file(name) as file:
            part, schema = _describe_file(name, file, keys, enclosing)
            repeating.append(_dictionary_columns(file))
        parts.append(part)
        schemas.append(schema)
    words = sorted(set.intersection(*repeating))
    schema = _unify_schemas(schemas, path)
    schema = pa.schema([as_words(field) if field.name in words else field for field in schema], schema.metadata)
    if metadata:
        schema = schema.with_metadata((schema.metadata or {}) | metadata)
    read = _RowGroups([(part, range(len(part.group_rows))) for part in parts], schema, words)
    rows = sum(sum(part.group_rows) for part in parts)
    folder = path.parent if isinstance(path, Path) else Path()
    return Source(str(path), schema, read, rows, folder, (path,), reading=reading)


def _files_of_folder(folder: Location, reading: ReadingRecord) -> tuple[dict[Location, Keys], dict[bytes, bytes]]:
    """Returns the files in the order of their rows, and the metadata that a manifest gives to them all."""
    files = list_files(folder, reading)
    manifest = read_manifest(folder, files)
    if not files:
        raise error_in(folder, message("tables.no_parquet_file"))
    metadata = {RECORD_KEY: msgspec.json.encode(manifest.record)} if manifest else {}
    return {folder / name: keys for name, keys in files.items()}, metadata


def _describe_file(path: Location, file: Any, keys: Keys, enclosing: Keys) -> tuple[ParquetPart, Schema]:
    """Returns a file as a part, and its columns with those that its folders and its metadata add."""
    schema = plain_schema(file.schema_arrow, str(path))
    keys = {key: value for key, value in enclosing.items() if key not in schema.names} | keys
    group_rows = [file.metadata.row_group(group).num_rows for group in range(file.num_row_groups)]
    index = range_index(schema, sum(group_rows))
    added = {index[0]: pa.int64()} if index else {}
    added |= {key: pa.string() for key in keys if key not in schema.names}
    part = ParquetPart(path, keys, index, group_rows, _footer_digest(file))
    return part, pa.schema([*schema, *added.items()], schema.metadata)


def _dictionary_columns(file: Any) -> set[str]:
    """Returns the columns of text that the file holds as a small dictionary, so that no row's text is spelt out."""
    if not file.num_row_groups:
        return set()
    texts = {field.name for field in file.schema_arrow if field.type in (pa.string(), pa.large_string())}
    groups = [file.metadata.row_group(group) for group in range(file.num_row_groups)]
    found = set()
    for column in range(groups[0].num_columns):
        first = groups[0].column(column)
        if (
            first.path_in_schema in texts
            and first.total_uncompressed_size < _DICTIONARY_BYTES_PER_ROW * groups[0].num_rows
        ):
            encodings = {encoding for group in groups for encoding in group.column(column).encodings}
            if not any(encoding.startswith("DELTA") for encoding in encodings):  # which Arrow reads only as text
                found.add(first.path_in_schema)
    return found


def _unify_schemas(schemas: list[Schema], path: Location) -> Schema:
    """Returns the columns of all the files. Text is plain wherever one file has it so and another as categories."""
    plain = {field.name for schema in schemas for field in schema if is_text(field.type)}

    def decoded(field: Any) -> Any:
        return field.with_type(pa.string()) if field.name in plain and pa.types.is_dictionary(field.type) else field

    _refuse_two_units(schemas, path)
    try:
        schemas = [pa.schema(map(decoded, schema), schema.metadata) for schema in schemas]
        schema = pa.unify_schemas(schemas, promote_options="permissive")
    except pa.ArrowException as error:
        raise error_in(path, message("tables.files_differ", reason=str(error))) from None
    return pa.schema([field.with_nullable(True) for field in schema], schema.metadata)


def _refuse_two_units(schemas: list[Schema], path: Location) -> None:
    units: dict[str, str] = {}
    for field in (field for schema in schemas for field in schema):
        if units.setdefault(field.name, field_unit(field)) != field_unit(field):
            raise error_in(path, message("tables.units_differ", header=quote(field.name)))
