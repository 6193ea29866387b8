"""A frame holds the values of a model on one chunk of rows, and computes each when it is first needed."""

import sys
from collections.abc import Iterable

import numpy as np

from ancrage._interpreter.evaluation.program import Program, Values, general_program
from ancrage._interpreter.evaluation.statement_rules import statement_rules
from ancrage._interpreter.formula import tree as t
from ancrage._interpreter.formula.compiler import as_step
from ancrage._interpreter.formula.evaluator import Evaluator
from ancrage._interpreter.formula.operators import raising_on_infinities
from ancrage._interpreter.formula.values import (
    FALSE,
    TRUE,
    UNDEFINED,
    Value,
    choose,
    mask_undefined,
    truth,
    undefined_rows,
)
from ancrage._interpreter.graph.model import Model, Node
from ancrage._interpreter.rule_files.limits import STACK_DEPTH
from ancrage._mechanics.columns import take_rows

# Picking rows out has its own cost, which these limits keep under what it saves.
_MANY_ROWS = 2048
_FEW = 0.7  # the largest share of the rows that is worth picking out
_COSTLY = 30  # terms of formulas that remain to be computed


def _allow_deepest_rule() -> None:
    """Raises Python's limit on recursion to what the deepest rule that a set may hold needs, and never lowers it.

    A frame does this because no start-up is common to the command, a user's program and the workers of a cluster.
    """
    if sys.getrecursionlimit() < STACK_DEPTH:
        sys.setrecursionlimit(STACK_DEPTH)


class Frame(Evaluator):
    """Evaluates a model on rows that have the same number of anchors. `program` may be one specialised for them."""

    def __init__(self, model: Model, inputs: Values, rows: int, anchors: int, program: Program | None = None) -> None:
        super().__init__(anchors)
        _allow_deepest_rule()
        self.model, self.inputs, self.rows = model, inputs, rows
        self.program = program or general_program(model)
        self.known = dict(self.program.constants)
        self.accepts: Values = {}  # the rows that give each acceptance
        self.over_combinations: Values = {}  # what each every_combination() rule comes to in the row's case
        self._given: Values = {}

    def __getitem__(self, name: str) -> Value:
        if name in self.known:
            return self.known[name]
        with raising_on_infinities():
            return self.value(name)

    def values_of(self, names: Iterable[str]) -> Values:
        """Returns the values of many names, faster than one by one."""
        with raising_on_infinities():
            return {name: self.known[name] if name in self.known else self.value(name) for name in names}

    def evaluate(self, tree: t.Tree) -> Value:
        """Returns the value of a formula."""
        with raising_on_infinities():
            return self.program.run(tree, self)

    def tested(self, test: t.Tree) -> Value:
        """Returns the truth of a condition. A trace asks for it after its formula, so it is usually known."""
        with raising_on_infinities():
            return self.program.run_test(test, self)

    def value(self, name: str) -> Value:
        if name not in self.known:
            node = self.model.nodes[name]
            found = self._given_or_default(node) if name in self.inputs else self.program.compile_rule(node)
            self.known[name] = found(self) if callable(found) else found
        return self.known[name]

    def _given_or_default(self, node: Node) -> Value:
        given, found = self.given(node.name), self.inputs[node.name]
        if given is not TRUE and node.tree:
            found = choose(given, found, as_step(self.program.compile_rule(node))(self))
        return truth(found) if node.type.kind == "truth" else found

    def computed(self, names: Iterable[str]) -> frozenset[str]:
        """Returns those of the nodes that may have been evaluated. No row has read any of the others."""
        return frozenset(name for name in names if name in self.known or self.program.has_resolved(name))

    def given(self, name: str) -> Value:
        if name not in self.inputs:
            return FALSE
        if name not in self._given:
            self._given[name] = truth(~undefined_rows(self.inputs[name]))
        return self._given[name]

    def every_combination(self, test: t.Tree) -> Value:
        """Returns what a test comes to over the whole case.

        It is undefined where it holds on the row itself, and the other combinations are not known.
        """
        name = next(name for name, tree in self.model.combination_tests.items() if tree is test)
        return choose(self.program.run_test(test, self), self.over_combinations.get(name, UNDEFINED), FALSE)

    def test_where(self, test: t.Tree, earlier: Value, wanted: bool) -> Value:
        """Returns the test. A costly one that few rows reach, as that of a rare caution, is computed on those alone."""
        if earlier.shape != (self.rows,) or self.rows < _MANY_ROWS or not self._is_costly(test):
            return self.program.run_test(test, self)
        rows = np.flatnonzero(earlier == wanted)
        if not 0 < len(rows) <= self.rows * _FEW:
            return self.program.run_test(test, self)
        value = self.program.run_test(test, _Subset(self, rows))
        if value.ndim == 0:
            return value
        spread = np.zeros((*value.shape[:-1], self.rows), value.dtype)
        spread[..., rows] = value
        return spread

    def _is_costly(self, test: t.Tree) -> bool:
        sizes = statement_rules(self.model).behind(test)
        return sum(size for name, size in sizes.items() if name not in self.known) >= _COSTLY

    def worst_group(self, node: t.WorstGroup, labels: Value) -> Value:
        """Tries each group in turn. One whose ratio is undefined is the worst, so that it cannot go unseen."""
        count = int(np.fmin(np.fmax.reduce(labels, axis=None, initial=0), self.anchors - 1)) + 1
        best: Value = np.float64(0)
        worst: Value = np.float64(-np.inf)
        for label in range(count if count > 1 else 0):
            ratio = _Trial(self, node.owner, truth(labels == label)).value(node.ratio)
            present = (labels == label).any(axis=0) if labels.ndim == 2 else labels == label
            score = np.where(present, np.where(np.isnan(ratio), np.inf, np.minimum(ratio, 1e300)), -np.inf)
            best, worst = np.where(score > worst, label, best), np.maximum(score, worst)
        return mask_undefined(truth(labels == best), undefined_rows(labels))


class _Trial(Frame):
    """A trial is the frame as it would be with another group. What does not depend on the group is shared."""

    def __init__(self, parent: Frame, name: str, members: Value) -> None:
        super().__init__(parent.model, parent.inputs, parent.rows, parent.anchors, parent.program)
        self.parent, self.own, self.known[name] = parent, parent.model.regrouped[name], members

    def value(self, name: str) -> Value:
        return super().value(name) if name in self.own else self.parent.value(name)

    def _is_costly(self, test: t.Tree) -> bool:
        return False  # a subset would not know which values are the trial's own


class _Subset(Frame):
    """A subset is some rows of a frame. It computes the rules that only statements read, and borrows all others."""

    def __init__(self, parent: Frame, rows: Value) -> None:
        super().__init__(parent.model, parent.inputs, len(rows), parent.anchors, parent.program)
        self.parent, self.picked, self.own = parent, rows, statement_rules(parent.model).sizes

    def value(self, name: str) -> Value:
        is_own = name in self.own and name not in self.parent.known and name not in self.inputs
        if not is_own and name not in self.known:
            whole = self.parent.value(name)
            value = self.once(take_rows, [whole], lambda: take_rows(whole, self.picked))  # several names may share it
            self.known[name] = truth(value) if value.dtype == bool else value
        return super().value(name)

    def given(self, name: str) -> Value:
        return truth(take_rows(self.parent.given(name), self.picked))
