"""This module cuts columns into cache-sized frames of one layout, so that no row pays for another's anchors."""

from collections import deque
from collections.abc import Iterator
from functools import reduce

import numpy as np

from ancrage._cases.cells import MAX_ANCHORS, is_flags
from ancrage._cases.columns import ROUND_OFF, Columns
from ancrage._interpreter.evaluation.first_release import is_from_first_release
from ancrage._interpreter.evaluation.frame import Frame
from ancrage._interpreter.evaluation.program import Programs, Values
from ancrage._interpreter.formula.values import FALSE, UNDEFINED, Value, choose, some_row, truth
from ancrage._interpreter.graph.model import Model
from ancrage._messages import message

MAX_ROWS = 40_000
MAX_CELLS = 320_000  # rows times anchors
MAX_NODES = 4_000  # a frame may keep a column for each, so a model with more has smaller chunks


def frames(columns: Columns, programs: Programs | None = None) -> Iterator[tuple[Value, Frame]]:
    """Yields each frame with its row numbers, for every readable row.

    Rows with a wrong number of anchors join the errors of `columns`. `programs` speed up a long table.
    """
    if columns.combinations:
        # A case's combinations may lie in several frames, so its tests are settled before any frame is judged.
        for name in combination_rules(columns.model):
            tests = combination_test(columns, name).reshape(-1, columns.combinations)
            holds = np.where((tests == 0).any(axis=1), 0.0, tests.min(axis=1))
            columns.over_combinations[name] = np.repeat(holds, columns.combinations)
    return _frames(columns, *_layouts(columns), programs)


def layout_frames(columns: Columns) -> Iterator[tuple[Value, Frame]]:
    """Yields frames for formulas that do not look at the other combinations of a case."""
    return _frames(columns, *_layouts(columns), None)


def anchor_counts(columns: Columns) -> Value:
    """Returns the number of anchors of each row, and 0 for a row that cannot be read."""
    anchors, _ = _layouts(columns)
    return anchors * columns.readable()


def combination_rules(model: Model) -> list[str]:
    """Returns the rules whose formula is `every_combination()`, each after those that it reads."""
    return sorted(model.combination_tests, key=model.positions.__getitem__)


def combination_test(columns: Columns, name: str) -> Value:
    """Returns the test of an `every_combination()` rule on each row: 1, 0, or NaN if it is undefined or unreadable."""
    values = np.full(columns.rows, np.nan)
    for rows, frame in layout_frames(columns):
        values[rows] = frame.evaluate(columns.model.combination_tests[name])
    return values


def _frames(
    columns: Columns, anchors: Value, layout: Value, programs: Programs | None
) -> Iterator[tuple[Value, Frame]]:
    accepts, parts = columns.accepts.given(), list(_parts(columns, anchors, layout))
    # A column is shared out among all the frames at once, while it is in the processor's cache.
    shares = {name: deque(_compact_share(values, part) for part in parts) for name, values in columns.values.items()}
    for part in parts:
        count = int(anchors[part[0]])
        inputs = _inputs(columns, {name: left.popleft() for name, left in shares.items()}, part, count)
        program = programs.for_rows(columns.model, inputs) if programs else None
        frame = Frame(columns.model, inputs, len(part), count, program)
        frame.accepts = {name: _share(given, part) for name, given in accepts.items()}
        frame.over_combinations = {name: _share(holds, part) for name, holds in columns.over_combinations.items()}
        yield part, frame


def _parts(columns: Columns, anchors: Value, layout: Value) -> Iterator[Value]:
    """Yields the row numbers of each frame."""
    left = columns.readable()
    while some_row(left):
        is_alike = (layout == layout[left.argmax()]) & left
        left &= ~is_alike
        rows = np.flatnonzero(is_alike)
        size = min(MAX_ROWS, MAX_CELLS // int(anchors[rows[0]])) * MAX_NODES // max(len(columns.model.nodes), MAX_NODES)
        yield from np.array_split(rows, -(-len(rows) // size))


def _compact_share(values: Value, rows: Value) -> Value:
    return _compact(values.take(rows)) if values.ndim else values


def _share(truths: Value, rows: Value) -> Value:
    return truth(truths.take(rows) if truths.ndim else truths)


def _layouts(columns: Columns) -> tuple[Value, Value]:
    """Returns the number of anchors of each row, and a key that rows of the same grid share."""
    spec = columns.model.anchors
    sides = [_side(columns, name) for name in spec.grid] if spec else []
    anchors = reduce(np.multiply, sides) if sides else np.ones(columns.rows, np.int32)
    if spec and (listed := columns.lists.get(spec.list)):
        anchors = np.where(listed.lengths > 0, listed.lengths, anchors)
    sound = columns.readable()
    columns.reject(message("case.too_many_anchors", limit=MAX_ANCHORS), sound & (anchors > MAX_ANCHORS))
    for name, lists in columns.lists.items():
        wrong = sound & (lists.lengths > 0) & (lists.lengths != anchors)
        if is_flags(columns.model.inputs[name]):
            wrong &= lists.lengths != 1
        columns.reject(message("case.one_value_an_anchor", name=name), wrong)
    return anchors, anchors * (MAX_ANCHORS + 2) + (sides[0] if sides else 0)


def _side(columns: Columns, name: str) -> Value:
    side = columns.values.get(name, UNDEFINED)
    if (is_blank := truth(np.isnan(side))) is not FALSE:
        side = choose(is_blank, np.fmax(Frame(columns.model, {}, 1, 1)[name], 1), side)
    return np.broadcast_to(side.clip(1, MAX_ANCHORS + 1).astype(np.int32), columns.rows)


def _inputs(columns: Columns, plain: Values, rows: Value, anchors: int) -> Values:
    """Returns the plain inputs of these rows with their lists, and with no round-off in their loads."""
    inputs = dict(plain)
    for name, (starts, lengths, flat) in columns.lists.items():
        if (given := lengths[rows] > 0).any():
            # A single value stands for every anchor.
            cells = flat.take(starts[rows] + np.arange(anchors)[:, None] * (lengths[rows] > 1), mode="clip")
            inputs[name] = np.where(given, cells, UNDEFINED)
    if not is_from_first_release(columns.model):
        for name in inputs.keys() & columns.model.loads:
            inputs[name] = _without_round_off(inputs[name], ROUND_OFF * columns.model.inputs[name].unit.factor)
    return inputs


def _without_round_off(load: Value, round_off: float) -> Value:
    # By its bits, so that the -0.0 of a reversed sign goes too.
    is_noise = (np.abs(load) < round_off) & (load.view(np.int64) != 0)
    if not is_noise.any():
        return load
    cleaned = np.where(is_noise, 0.0, load)
    return _compact(cleaned) if cleaned.ndim == 1 else cleaned[()]


def _compact(values: Value) -> Value:
    """Makes a scalar of a column that never varies, so that what follows from such columns is computed once."""
    bits = values.view(np.int64)
    return values[0] if bits[0] == bits[-1] and (bits == bits[0]).all() else values
