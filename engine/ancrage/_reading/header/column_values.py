"""This module reads one Arrow column as one input, exactly as a value in a case is read."""

from collections.abc import Callable
from typing import NamedTuple

import msgspec
import numpy as np
import pyarrow as pa

from ancrage._cases.cells import MAX_ANCHORS, read_cell
from ancrage._errors import AncrageError, quote
from ancrage._files.numbers import THOUSAND_OR_NOT, AmbiguousNumberError, Decimal, has_two_readings
from ancrage._interpreter.formula.values import Value, choose
from ancrage._interpreter.graph.model import Node
from ancrage._interpreter.units.conversion import Unit, convertible
from ancrage._messages import message
from ancrage._reading.formats import arrow_compute as pc
from ancrage._reading.formats.arrow_arrays import (
    Array,
    as_text,
    distinct_texts,
    distinct_values,
    is_list,
    is_valid,
    to_arrow,
    to_numpy,
)
from ancrage._reading.formats.arrow_types import is_number

Errors = list[tuple[str, Value]]


class Binding(msgspec.Struct, frozen=True, omit_defaults=True):
    """Says how a column is read."""

    header: str
    name: str  # of the input
    unit: str = ""  # by default, the input's
    decimal: Decimal = None
    doubtful: bool = False  # a point may separate thousands
    sign: int = 1
    mapped: bool = False  # a blank cell is then an error


class ColumnReader(NamedTuple):
    """Reads a column into the engine's units, with NaN where there is no value, and adds to `errors`."""

    node: Node
    binding: Binding
    errors: Errors

    @property
    def measure(self) -> Unit:
        """Returns the unit of the column's bare numbers."""
        return convertible(self.binding.unit, self.node.unit) if self.binding.unit else self.node.unit

    def values(self, array: Array) -> Value:
        """Returns one value for each row."""
        is_numeric = self.node.type.kind == "number" and is_number(array.type)
        found = self._read_numbers(array) if is_numeric else self._for_text_of(array)._read_texts(array)
        return found if self.binding.sign > 0 else 0.0 - found  # unlike -found, this gives no -0.0

    def lists(self, array: Array) -> tuple[Value, Value]:
        """Returns the number of values in each row, and all the values end to end."""
        if is_list(array.type) and is_number(array.type.value_type):
            return self._read_number_lists(array)
        texts, which = distinct_texts(array)
        read = self._for_text_of(array)._read_each_text(dict(enumerate(texts)), which)
        cells = [read.get(index) for index in range(len(texts))]
        lists = [cell if isinstance(cell, list) else [] for cell in cells]
        lengths = np.array([len(values) for values in lists])
        starts = np.cumsum(lengths) - lengths
        flat = np.array([value for values in lists for value in values], float)
        return lengths[which], flat[slice_indices(starts[which], lengths[which])]

    def _read_number_lists(self, array: Array) -> tuple[Value, Value]:
        counts = pc.list_value_length(array)
        lengths = to_numpy(counts).astype(np.intp) * is_valid(counts)
        wrong = is_valid(counts) & ((lengths == 0) | (lengths > MAX_ANCHORS))
        self._reject(message("cells.one_for_each_anchor", limit=MAX_ANCHORS), wrong)
        value_errors: Errors = []
        flat = self._replace(errors=value_errors)._read_numbers(array.flatten())
        for text, values in value_errors:
            row_of_value = np.repeat(np.arange(len(array)), lengths)
            self.errors.append((text, row_of_value[values]))
        return lengths, flat

    def _for_text_of(self, array: Array) -> "ColumnReader":
        """Returns the reader of this column as text. Arrow prints numbers with a point, whatever the file's mark."""
        if not is_number(array.type):
            return self
        return self._replace(binding=msgspec.structs.replace(self.binding, decimal=".", doubtful=False))

    def _read_numbers(self, array: Array) -> Value:
        if array.type != pa.float64() and not pa.types.is_integer(array.type):
            array = as_text(array).cast(pa.float64())  # a float32 stands for the decimal that it prints as
        raw = to_numpy(array).astype(float, copy=False)
        finite = np.isfinite(raw)
        if not finite.all():
            self._reject(message("columns.not_finite"), ~finite & is_valid(array))
            raw = np.where(finite, raw, np.nan)
        factor = self.measure.factor
        with np.errstate(over="ignore"):
            values = raw if factor == 1 else raw * factor
        return choose(is_valid(array), values, np.float64("nan")) if array.null_count else values

    def _read_texts(self, array: Array) -> Value:
        """Reads each distinct text once: the bare numbers all together, and the others one by one."""
        values, which = distinct_values(array)
        texts, found = as_text(values), np.full(len(values) + 1, np.nan)
        if self.node.type.kind == "number":
            plain, numbers = plain_numbers(texts, self.binding)
            found[plain] = numbers * self.measure.factor
        rest = np.flatnonzero(np.isnan(found[:-1]))
        unread = texts if len(rest) == len(texts) else texts.take(to_arrow(rest))
        others = dict(zip(rest.tolist(), unread.to_pylist(), strict=True))
        for index, value in self._read_each_text(others, which).items():
            found[index] = value
        return found.take(which)

    def _read_each_text(self, texts: dict[int, str], which: Value) -> dict[int, float | list[float]]:
        """Returns the value of each text that can be read, by its index. `which` is the index of each row's text."""
        found, failed, measure = {}, dict[int, str](), self.measure
        for index, text in texts.items():
            try:
                if text and text.strip():
                    found[index] = self._read_cell(text, measure)
            except AmbiguousNumberError as error:
                failed[index] = message("columns.or_state_mark", problem=str(error))
            except AncrageError as error:
                failed[index] = str(error)
        if failed:
            rows_of = rows_by_index(which)
            self.errors.extend((problem, rows_of(index)) for index, problem in failed.items())
        return found

    def _read_cell(self, text: str, measure: Unit) -> float | list[float]:
        if self.binding.doubtful and self.node.type.kind == "number" and has_two_readings(text):
            raise AncrageError(message("columns.ambiguous_mark", name=self.node.name, text=quote(text)))
        return read_cell(self.node, text, measure, self.binding.decimal)

    def _reject(self, problem: str, mask: Value) -> None:
        if mask.any():
            self.errors.append((message("cells.of_input", name=self.node.name, problem=problem), np.flatnonzero(mask)))


def plain_numbers(texts: Array, binding: Binding) -> tuple[Value, Value]:
    """Returns where the texts are bare numbers that have one reading, and those numbers: Arrow reads these at once."""
    mark = binding.decimal or "."
    thousands = {",": ".", ".": ",", None: ""}[binding.decimal]
    digits = rf"([0-9]{{1,30}}|[1-9][0-9]{{0,2}}([{thousands}][0-9]{{3}}){{1,5}})" if thousands else "[0-9]{1,30}"
    plain = matches(texts, rf"^-?{digits}([{mark}][0-9]{{1,30}})?([eE][-+]?[0-9]{{1,2}})?$")
    if binding.doubtful:
        plain &= ~matches(texts, f"^-?{THOUSAND_OR_NOT}$")
    numbers = texts.filter(to_arrow(plain))
    if thousands:
        numbers = pc.replace_substring(pc.replace_substring(numbers, thousands, ""), ",", ".")
    return np.flatnonzero(plain), to_numpy(numbers.cast(pa.float64()))


def matches(texts: Array, pattern: str) -> Value:
    """Tells for each text whether the pattern is found in it. A null never matches."""
    found = pc.match_substring_regex(texts, pattern)
    return to_numpy(found) & is_valid(found)


def rows_by_index(which: Value) -> Callable[[int], Value]:
    """Returns a function that gives the rows which hold an index. One sort serves all its calls."""
    order = np.argsort(which, kind="stable")
    ranked = which[order]
    return lambda index: order[ranked.searchsorted(index) : ranked.searchsorted(index, "right")]


def slice_indices(starts: Value, lengths: Value) -> Value:
    """Returns the indices of these slices, end to end."""
    return np.repeat(starts - (np.cumsum(lengths) - lengths), lengths) + np.arange(lengths.sum())
