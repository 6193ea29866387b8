"""This module brings every Arrow type to one that Arrow's kernels, Parquet and pandas all handle."""

import json
from collections.abc import Collection
from typing import Any

import numpy as np
import pyarrow as pa

from ancrage._errors import quote
from ancrage._files.text import error_in
from ancrage._messages import message
from ancrage._reading.formats import arrow_compute as pc
from ancrage._reading.formats.arrow_arrays import Array, Schema, as_text, is_text, to_arrow

_PANDAS = b"pandas"


def plain_schema(schema: Schema, name: str) -> Schema:
    """Returns the schema with plain types, and refuses two columns of one name."""
    seen = set()
    for header in schema.names:
        if header in seen:
            raise error_in(name, message("tables.two_columns_named", header=quote(header)))
        seen.add(header)
    return pa.schema(map(_plain_field, schema), schema.metadata)


def _plain_field(field: Any) -> Any:
    plain = field.with_type(_plain_type(field.type))
    if pa.types.is_dictionary(field.type) and not field_unit(field):
        return plain.remove_metadata()  # Polars notes the width of its indices there, and would trust it
    return plain


def _plain_type(kind: Any) -> Any:
    types = pa.types
    if types.is_dictionary(kind) and is_text(kind.value_type):
        # Narrow indices overflow when batches with different categories are joined.
        return pa.dictionary(pa.int32(), pa.string(), kind.ordered)
    if types.is_dictionary(kind) or types.is_run_end_encoded(kind):
        return _plain_type(kind.value_type)
    if types.is_union(kind) or types.is_interval(kind) or kind == pa.struct([]):  # Parquet has no such types
        return pa.string()
    if types.is_nested(kind):
        return _plain_nested_type(kind)
    if kind == pa.string_view():
        return pa.string()
    return pa.binary() if kind == pa.binary_view() else kind


def _plain_nested_type(kind: Any) -> Any:
    if pa.types.is_struct(kind):
        return pa.struct(map(_plain_field, kind))
    if pa.types.is_map(kind):
        return pa.map_(_plain_field(kind.key_field), _plain_field(kind.item_field))
    # Parquet cannot read back a list of fixed size that is null.
    item = _plain_field(kind.value_field)
    return pa.large_list(item) if pa.types.is_large_list(kind) else pa.list_(item)


def as_type(array: Array, kind: Any) -> Array:
    """Returns the same values under the type that `plain_schema` chose for them."""
    own = array.type
    if own == kind:
        return array
    if pa.types.is_run_end_encoded(own):
        return as_type(pc.run_end_decode(array), kind)
    if pa.types.is_dictionary(own):
        if not pa.types.is_dictionary(kind):
            return as_type(array.dictionary, kind).take(array.indices)
        indices, words = array.indices.cast(pa.int32()), array.dictionary.cast(pa.string())
        return pa.DictionaryArray.from_arrays(indices, words, ordered=kind.ordered)
    if kind == pa.string():
        return as_text(array)
    if pa.types.is_nested(own) and "view<" in str(own):  # Arrow's cast of a list view loses its last values
        return pa.array(array.to_pylist(), kind)
    try:
        return array.cast(kind)
    except pa.ArrowNotImplementedError:
        return pa.array(array.to_pylist(), kind)


def is_number(kind: Any) -> bool:
    return bool(pa.types.is_floating(kind) or pa.types.is_integer(kind) or pa.types.is_decimal(kind))


def range_index(schema: Schema, rows: int) -> tuple[str, range] | None:
    """Returns a named pandas index of evenly spaced integers, which pandas stores in the metadata and no column."""
    for index in _pandas_metadata(schema).get("index_columns", []):
        if isinstance(index, dict) and index.get("name") is not None and str(index["name"]) not in schema.names:
            values = range(index["start"], index["stop"], index["step"])
            if len(values) == rows:  # else the rows have been filtered since, and pandas ignores it too
                return str(index["name"]), values
    return None


def range_array(values: range) -> Array:
    return to_arrow(np.arange(values.start, values.stop, values.step, dtype=np.int64))


def without_pandas_types(schema: Schema, changed: Collection[str]) -> Schema:
    """Makes pandas forget what it knew of these columns, whose names will hold other values in the results."""
    known = _pandas_metadata(schema)
    if not known:
        return schema
    indexes = []
    for index in known.get("index_columns", []):
        # A range is described in full, and is outdated once it has become a column. Any other index names its column.
        is_outdated = index.get("name") in schema.names if isinstance(index, dict) else index in changed
        if not is_outdated:
            indexes.append(index)
    columns = [column for column in known.get("columns", []) if column.get("field_name") not in changed]
    # The results add columns named by plain text, which numbered or layered column labels could not hold.
    kept = known | {"index_columns": indexes, "columns": columns, "column_indexes": []}
    return schema.with_metadata({**schema.metadata, _PANDAS: json.dumps(kept)})


def _pandas_metadata(schema: Schema) -> dict[str, Any]:
    try:
        found = json.loads((schema.metadata or {}).get(_PANDAS, b"{}"))
    except ValueError:
        return {}
    return found if isinstance(found, dict) else {}


def field_unit(field: Any) -> str:
    """Returns the unit that a column states in its metadata, as the results of Ancrage do, or nothing."""
    metadata = field.metadata or {}
    return str(metadata.get(b"unit", metadata.get(b"units", b"")).decode(errors="replace").strip())
