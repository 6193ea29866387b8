"""This module marks rows as unusable, and makes up a row for a support with none, so that the results show it."""

import numpy as np
import pyarrow as pa

from ancrage._interpreter.formula.values import Value
from ancrage._reading.formats import arrow_compute as pc
from ancrage._reading.formats.arrow_arrays import Array, Batch, Schema, dictionary_array, string_array
from ancrage._reading.formats.source import FAULT


def with_fault(faults: Array, rows: Value, reason: str) -> Array:
    """Returns the column of faults, with this reason in those of the masked rows that have none yet."""
    if not rows.any():
        return faults
    return pc.coalesce(faults, dictionary_array(np.where(rows, 0, -1), [reason]).cast(pa.string()))


def added_rows(schema: Schema, columns: dict[str, Array], reason: str) -> Batch:
    """Returns rows that hold these columns and nothing else, each invalid for this reason."""
    count = len(next(iter(columns.values())))
    columns = columns | {FAULT: string_array([reason] * count)}
    arrays = [columns[field.name] if field.name in columns else pa.nulls(count, field.type) for field in schema]
    return pa.RecordBatch.from_arrays(arrays, schema=schema)
