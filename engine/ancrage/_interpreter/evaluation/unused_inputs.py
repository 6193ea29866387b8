"""This module finds the inputs that are given to no effect, which are often a slip or a misunderstanding."""

from collections.abc import Collection
from functools import lru_cache

import numpy as np

from ancrage._interpreter.evaluation.frame import Frame
from ancrage._interpreter.evaluation.trace import nodes_used
from ancrage._interpreter.evaluation.verdict import INVALID, Verdict, shown_nodes
from ancrage._interpreter.formula import tree as t
from ancrage._interpreter.formula.values import both, some_row, truth
from ancrage._interpreter.graph.analyses import kept_with_model
from ancrage._interpreter.graph.model import Model


def may_be_unused(model: Model, name: str) -> bool:
    """Tells whether an input can be reported as unused.

    A load has a stricter rule of its own, and the number of anchors counts without being read.
    """
    counts_anchors = model.anchors is not None and name in (model.anchors.list, *model.anchors.grid)
    is_descriptive = getattr(model.nodes[name].spec, "descriptive", False)
    return not (counts_anchors or is_descriptive or name in model.loads or name in model.required)


def unread_inputs(frame: Frame, verdict: Verdict, names: Collection[str]) -> frozenset[str]:
    """Returns those of the inputs `names` that no row of the frame reads, on the branches that it takes.

    A row that is invalid reads nothing. Where a value is undefined the branches are not known, so all count as read.
    """
    valid = truth(np.asarray(verdict.status != INVALID))
    if not names or not some_row(valid) or any(finding.kind == "undefined" for finding in verdict.findings):
        return frozenset()
    readers = _readers(frame.model, frozenset(names))
    starts = {name: both(rows, valid) for name, rows in shown_nodes(frame).items() if name in readers}
    starts = {name: rows for name, rows in starts.items() if some_row(rows)}
    read = nodes_used(frame, starts, readers)
    asked = _asked_about(frame.model)
    return frozenset(names).difference(read, *(asked.get(name, ()) for name in read))


@lru_cache(maxsize=128)
def _readers(model: Model, names: frozenset[str]) -> dict[str, frozenset[str]]:
    """Returns, by node, those of these inputs that it may read or ask about, however indirectly, if there are any."""
    asked, found = _asked_about(model), {name: frozenset([name]) for name in names}
    for name, node in model.nodes.items():
        reached = [found[used] for used in node.uses if used in found]
        if own := names.intersection([name, *asked.get(name, ())]).union(*reached):
            found[name] = own
    return found


@kept_with_model
def _asked_about(model: Model) -> dict[str, list[str]]:
    """Returns, for each node, the inputs of which it asks whether they are given. That, too, is an effect."""
    return {name: asked for name, node in model.nodes.items() if (asked := t.given_in(node.tree))}
