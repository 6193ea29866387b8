"""This module finds the governing row of each group of --by, as `check` finds the governing combination of a case."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cache

import numpy as np
import pyarrow as pa

from ancrage._batch.message_columns import SEPARATOR, MessageColumn
from ancrage._interpreter.evaluation.ranking import worst_first
from ancrage._interpreter.evaluation.verdict import STATUSES
from ancrage._interpreter.formula.values import Value
from ancrage._reading.formats.arrow_arrays import (
    Array,
    Batch,
    concat_batches,
    distinct_texts,
    is_valid,
    to_arrow,
    to_numpy,
)

# A group passes on the acceptances and the conditions of all its rows, so its governing row lists them all.
_MERGED_COLUMNS = ("accepted", "cautions", "conditions")


def status_and_utilisation(batch: Batch) -> tuple[Value, Value]:
    """Returns the index of each row's status, and its utilisation, which is 0 where it has none."""
    status = batch.column("status")
    ranks = np.array([STATUSES.index(name) for name in status.dictionary.to_pylist()], np.int8)
    return ranks.take(to_numpy(status.indices)), _zero_if_null(batch.column("utilisation"))


def _zero_if_null(ratios: Array) -> Value:
    return np.where(is_valid(ratios), to_numpy(ratios), 0.0) if ratios.null_count else to_numpy(ratios)


def governing_rows(batches: Iterable[Batch], column: str) -> Iterator[Batch]:
    """Yields the governing rows, with the groups in the order in which they first appear."""
    held: list[Batch] = []
    for batch in batches:
        held.append(_governing_in_batch(batch, column))
        # Merging only when the new rows outnumber the merged ones keeps the total work linear.
        if sum(map(len, held[1:])) > len(held[0]):
            held = [_governing_in_batch(concat_batches(held, batch.schema), column)]
    if held:
        yield _governing_in_batch(concat_batches(held, held[0].schema), column)


def _governing_in_batch(batch: Batch, column: str) -> Batch:
    """Returns the governing row of each group that has rows in this batch."""
    groups = _group_numbers(batch.column(column))
    worst = _worst_row_of_each_group(batch, groups)
    governing = batch.take(to_arrow(worst))
    columns = dict(zip(batch.schema.names, governing.columns, strict=True))
    for name in _MERGED_COLUMNS:
        if batch.column(name).null_count < len(batch):
            columns[name] = _texts_by_group(batch.column(name), groups, groups[worst])
    return pa.RecordBatch.from_arrays(list(columns.values()), schema=batch.schema)


def _group_numbers(column: Array) -> Value:
    """Returns the number of each row's group. Names that differ only by the spaces around them are one group."""
    texts, which = distinct_texts(column)
    numbers: dict[str, int] = {}
    return np.array([numbers.setdefault(text.strip(), len(numbers)) for text in texts]).take(which)


def _worst_row_of_each_group(batch: Batch, groups: Value) -> Value:
    """Returns the index of each group's worst row, with the groups in the order in which they first appear."""
    status, utilisation = status_and_utilisation(batch)
    # Sorting by every ratio is slow, so only the rows that tie for the top of their group are ranked.
    rows = _highest_of_each_group(np.arange(len(batch)), groups, status)
    rows = _highest_of_each_group(rows, groups, utilisation)
    ratios = [_zero_if_null(batch.column(name))[rows] for name in _ratio_columns(batch)]
    ranked = rows[worst_first(status[rows], utilisation[rows], ratios)]
    _, first_ranked = np.unique(groups[ranked], return_index=True)
    _, first_rows = np.unique(groups, return_index=True)
    return ranked[first_ranked][np.argsort(first_rows)]


def _texts_by_group(column: Array, groups: Value, wanted: Value) -> Array:
    """Returns for each wanted group the entries of all its rows, each once, in the order in which they appear."""
    texts, which = distinct_texts(column)
    # One number stands for each pair of a group and a text, so that NumPy can find the distinct pairs.
    pairs, first_rows = np.unique(groups * len(texts) + which, return_index=True)
    texts_of_group = defaultdict[int, tuple[int, ...]](tuple)
    for pair in pairs[np.argsort(first_rows)].tolist():
        group, index = divmod(pair, len(texts))
        texts_of_group[group] += (index,)
    merged = MessageColumn(len(wanted))

    @cache
    def code(indices: tuple[int, ...]) -> int:
        entries = (entry for index in indices for entry in texts[index].split(SEPARATOR) if entry)
        return merged.code(SEPARATOR.join(dict.fromkeys(entries)))

    merged.codes[:] = [code(texts_of_group[group]) for group in wanted.tolist()]
    return merged.array()


def _highest_of_each_group(rows: Value, groups: Value, scores: Value) -> Value:
    """Returns those of `rows` that have the highest score of their group."""
    highest = np.zeros(groups.max(initial=0) + 1, scores.dtype)
    np.maximum.at(highest, groups[rows], scores[rows])
    return rows[scores[rows] == highest[groups[rows]]]


def _ratio_columns(batch: Batch) -> list[str]:
    """Returns the names of the ratios. It finds them by their place, as a user's column may start with `u_` too."""
    names: list[str] = batch.schema.names
    return names[names.index("governing") + 1 : names.index("message")]
