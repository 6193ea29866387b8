"""This module converts between NumPy and Arrow, and reads any Arrow column as text.

It goes through the buffers because `pyarrow.array` imports pandas, which costs each process a third of a second.
"""

from collections.abc import Sequence
from itertools import accumulate
from typing import Any

import numpy as np
import pyarrow as pa

from ancrage._interpreter.formula.values import Value

Array = Any  # pyarrow ships no types
Batch = Any
Schema = Any
Table = Any

WORDS = pa.dictionary(pa.int32(), pa.string())
_STORED_TYPE = b"ancrage:was"  # on a field of text that is carried as a dictionary


def to_arrow(values: Value, valid: Value = None) -> Array:
    """Returns numbers or booleans as an Arrow array, with a null wherever `valid` is false."""
    data = _bit_buffer(values) if values.dtype == bool else pa.py_buffer(np.ascontiguousarray(values))
    return pa.Array.from_buffers(pa.from_numpy_dtype(values.dtype), len(values), [_validity_buffer(valid), data])


def string_array(texts: Sequence[str | None]) -> Array:
    """Returns texts as an Arrow array, in which an empty text is a null."""
    encoded = [text.encode(errors="replace") if text else b"" for text in texts]
    ends = np.array([0, *accumulate(map(len, encoded))], np.int32)
    buffers = [_validity_buffer(np.diff(ends) > 0), pa.py_buffer(ends), pa.py_buffer(b"".join(encoded))]
    return pa.Array.from_buffers(pa.string(), len(texts), buffers)


def dictionary_array(codes: Value, texts: Sequence[str]) -> Array:
    """Returns a dictionary array. A negative code is a null."""
    indices = to_arrow(codes.astype(np.int32, copy=False), codes >= 0)
    return pa.DictionaryArray.from_arrays(indices, string_array(texts), safe=False)


def to_numpy(array: Array) -> Value:
    """Returns numbers or booleans, read-only. What stands in place of a null is arbitrary."""
    if array.type == pa.bool_():
        return _read_bits(array, 1)
    integer = "i" if pa.types.is_signed_integer(array.type) else "u"
    kind = "f" if pa.types.is_floating(array.type) else integer
    size = array.type.byte_width
    return np.frombuffer(array.buffers()[1] or b"", f"{kind}{size}", len(array), array.offset * size)


def is_valid(array: Array) -> Value:
    """Tells for each value whether it is not null."""
    return _read_bits(array, 0) if array.null_count else np.ones(len(array), bool)


def is_text(kind: Any) -> bool:
    return kind in (pa.string(), pa.large_string(), pa.string_view())


def as_words(field: Any) -> Any:
    """Returns a field of text, to be carried as a dictionary until `as_stored` gives it its type back."""
    return field.with_type(WORDS).with_metadata({**(field.metadata or {}), _STORED_TYPE: str(field.type)})


def as_stored(field: Any) -> Any:
    """Returns the field with the type that it had before `as_words`."""
    metadata = dict(field.metadata or {})
    kind = metadata.pop(_STORED_TYPE, None)
    if not kind:
        return field
    return pa.field(field.name, pa.type_for_alias(kind.decode()), metadata=metadata or None)


def is_list(kind: Any) -> bool:
    return bool(pa.types.is_list(kind) or pa.types.is_large_list(kind) or pa.types.is_fixed_size_list(kind))


def as_text(array: Array) -> Array:
    """Returns any column as strings. The values of a list are separated by semicolons."""
    if array.type == pa.string():
        return array
    if pa.types.is_dictionary(array.type):
        return as_text(array.dictionary).take(array.indices)
    try:
        if is_list(array.type):
            items = array.cast(pa.large_list(pa.string())).to_pylist()
            return string_array([each and "; ".join(item or "" for item in each) for each in items])
        return array.cast(pa.string())
    except pa.ArrowException:
        return string_array([None if value is None else str(value) for value in array.to_pylist()])


def distinct_texts(array: Array) -> tuple[list[str], Value]:
    """Returns the column's distinct texts, and the index of each row's. The last is empty, and stands for null."""
    values, which = distinct_values(array)
    return [text or "" for text in as_text(values).to_pylist()] + [""], which


def distinct_values(array: Array) -> tuple[Array, Value]:
    """Returns the distinct values, and the index of each row's; that of a null is one past the last."""
    if not pa.types.is_dictionary(array.type):
        array = as_text(array).dictionary_encode()
    which = to_numpy(array.indices).astype(np.intp)
    if array.null_count:
        which[~is_valid(array.indices)] = len(array.dictionary)
    return array.dictionary, which


def concat_batches(batches: Sequence[Batch], schema: Schema) -> Batch:
    """Joins batches into one, which is empty if there are none."""
    if len(batches) == 1:
        return batches[0]
    if batches:
        columns = [pa.concat_arrays([batch.column(index) for batch in batches]) for index in range(len(schema))]
    else:
        columns = [pa.nulls(0, kind) for kind in schema.types]
    return pa.RecordBatch.from_arrays(columns, schema=schema)


def pack(batch: Batch, compression: str | None = None) -> bytes:
    """Returns a batch in Arrow's stream format. A pickle of a slice would hold the whole table that it is cut from."""
    sink = pa.BufferOutputStream()
    write_packed(batch, sink, compression)
    return bytes(sink.getvalue())


def write_packed(batch: Batch, sink: Any, compression: str | None = None) -> None:
    with pa.ipc.new_stream(sink, batch.schema, options=pa.ipc.IpcWriteOptions(compression=compression)) as writer:
        writer.write_batch(batch)


def packed_size(batch: Batch) -> int:
    """Returns the number of bytes that `pack` gives with no compression, without copying anything."""
    sink = pa.MockOutputStream()
    write_packed(batch, sink)
    return int(sink.size())


def unpack(packed: bytes) -> Batch:
    """Returns the batch that `pack` wrote."""
    (batch,) = pa.ipc.open_stream(packed)
    return batch


def _validity_buffer(valid: Value) -> Any:
    return None if valid is None or valid.all() else _bit_buffer(valid)


def _bit_buffer(mask: Value) -> Any:
    return pa.py_buffer(np.packbits(mask, bitorder="little"))


def _read_bits(array: Array, buffer: int) -> Value:
    packed = np.frombuffer(array.buffers()[buffer] or b"", np.uint8)
    return np.unpackbits(packed, count=array.offset + len(array), bitorder="little")[array.offset :].view(bool)
