"""This module traces which rows really used which rule, following only the branches that each row takes."""

import ast
import heapq
from collections.abc import Callable, Container, Iterator, Mapping, Set
from itertools import islice

import numpy as np

from ancrage._interpreter.evaluation.frame import Frame
from ancrage._interpreter.formula import tree as t
from ancrage._interpreter.formula.functions import FUNCTIONS
from ancrage._interpreter.formula.values import (
    Value,
    both,
    either,
    has_undefined,
    is_false,
    is_true,
    on_any_anchor,
    some_row,
)
from ancrage._interpreter.graph.model import Model

Masks = dict[str, Value]


def names_read(frame: Frame, tree: t.Tree, mask: Value) -> Iterator[tuple[str, Value]]:
    """Yields the names that the formula reads, each with the rows (and anchors) among `mask` that read it."""
    if not some_row(mask):
        return
    if isinstance(tree, ast.Name):
        yield tree.id, mask
    elif isinstance(tree, ast.IfExp):
        test = frame.tested(tree.test)
        yield from names_read(frame, tree.test, mask)
        yield from names_read(frame, tree.body, both(mask, is_true(test)))
        yield from names_read(frame, tree.orelse, both(mask, is_false(test)))
    elif isinstance(tree, ast.BoolOp):
        for term in tree.values:
            yield from names_read(frame, term, mask)
            if some_row(mask):
                mask = both(mask, (is_true if isinstance(tree.op, ast.And) else is_false)(frame.tested(term)))
    else:
        across = isinstance(tree, t.Call) and FUNCTIONS[tree.name].kind != "each"
        for child in t.children(tree):
            yield from names_read(frame, child, on_any_anchor(mask) if across else mask)


def rows_computed(frame: Frame, name: str, mask: Value) -> Value:
    """Returns the rows among `mask` for which the case does not give the value."""
    return both(mask, ~frame.given(name))


def rows_using(frame: Frame, roots: Masks, within: Container[str] | None = None) -> Masks:
    """Returns the rows on which each node feeds one of `roots`. Only the nodes `within` are followed."""
    return _traced(frame, roots, lambda name, _: within is None or name in within)


def nodes_used(frame: Frame, roots: Masks, leading_to: Mapping[str, Set[str]]) -> Set[str]:
    """Returns some of the nodes that feed one of `roots` on some row, and misses none that is wanted.

    `leading_to` gives the wanted nodes that each node may read. A node is not followed once those have all been found.
    """
    return _traced(frame, roots, lambda name, found: name in leading_to and not leading_to[name] <= found.keys()).keys()


def _traced(frame: Frame, roots: Masks, is_followed: Callable[[str, Masks], bool]) -> Masks:
    masks = dict(roots)
    for name in _readers_first(frame.model, masks):
        tree = frame.model.nodes[name].tree
        if tree and is_followed(name, masks):
            for child, mask in names_read(frame, tree, rows_computed(frame, name, masks[name])):
                _add(masks, child, on_any_anchor(mask))
    return masks


def _readers_first(model: Model, masks: Masks) -> Iterator[str]:
    """Yields the names in `masks`, with those that the caller adds meanwhile, each before the nodes that it reads."""
    pending: list[tuple[int, str]] = []
    queued = 0
    while True:
        for name in islice(reversed(masks), len(masks) - queued):
            heapq.heappush(pending, (-model.positions[name], name))
        queued = len(masks)
        if not pending:
            return
        yield heapq.heappop(pending)[1]


def undefined_origins(frame: Frame, roots: Masks) -> Masks:
    """Returns where the undefined values of `roots` start: at nodes that are undefined though all they read is not."""
    blamed, found = dict(roots), {}
    for name in _readers_first(frame.model, blamed):
        node, own = frame.model.nodes[name], blamed[name]
        for child, mask in names_read(frame, node.tree, own) if node.tree else ():
            if has_undefined(frame[child]) and (bad := on_any_anchor(mask & np.isnan(frame[child]))).any():
                _add(blamed, child, bad)
                own = own & ~bad
        if own.any():
            found[name] = own
    return found


def _add(masks: Masks, name: str, mask: Value) -> None:
    masks[name] = mask if masks.get(name, mask) is mask else either(masks[name], mask)
