"""This module turns the tree of a formula into a step: a function that computes its value on an evaluator's rows.

It has one method for each kind of node that the parser can produce, and never hands anything to Python's `eval`. What
depends on no row is computed at once, and a branch is compiled only when some row takes it.
"""

import ast
from collections.abc import Callable
from typing import ClassVar

import numpy as np

from ancrage._interpreter.formula import tree as t
from ancrage._interpreter.formula.evaluator import Evaluator
from ancrage._interpreter.formula.functions import FUNCTIONS
from ancrage._interpreter.formula.operators import OPERATORS, Operator
from ancrage._interpreter.formula.values import FALSE, TRUE, UNDEFINED, Value, choose, some_row, truth

Step = Callable[[Evaluator], Value]
Compiled = Step | Value  # a scalar if it is the same on all rows

_MOST_TREES = 50_000  # past this, a new formula clears the memory: a server may be handed more for as long as it runs


def as_step(compiled: Compiled) -> Step:
    """Returns a step, even for a constant."""
    return compiled if callable(compiled) else lambda _: compiled


class Compiler:
    """Compiles formulas for any rows. A subclass that knows more of the rows can put values in the place of names."""

    def __init__(self) -> None:
        self._formulas: dict[t.Tree, Compiled] = {}
        self._tests: dict[t.Tree, Compiled] = {}
        self._readers: dict[str, Step] = {}  # of each name
        self._all_readers: set[Step] = set()
        self._operations: dict[tuple[object, ...], Step] = {}  # by their operator and their operands
        self._remembering: dict[Step, Step] = {}  # for each condition, the step that computes it only once

    def run(self, tree: t.Tree, rows: Evaluator) -> Value:
        """Returns the value of a formula on these rows."""
        compiled = self.compile_once(tree)
        return compiled(rows) if callable(compiled) else compiled

    def run_test(self, tree: t.Tree, rows: Evaluator) -> Value:
        """Returns the truth of a condition on these rows."""
        compiled = self.compile_test(tree)
        return compiled(rows) if callable(compiled) else compiled

    def compile(self, tree: t.Tree) -> Compiled:
        """Returns the step of a formula, or its value. Like a step, this must run in `raising_on_infinities`."""
        return self._HANDLERS[type(tree)](self, tree)

    def compile_once(self, tree: t.Tree) -> Compiled:
        """Compiles a formula that will be asked for again."""
        if (compiled := self._formulas.get(tree)) is None:
            if len(self._formulas) + len(self._tests) > _MOST_TREES:
                for memory in (self._formulas, self._tests, self._operations, self._remembering):
                    memory.clear()
            self._formulas[tree] = compiled = self.compile(tree)
        return compiled

    def compile_test(self, tree: t.Tree) -> Compiled:
        """Compiles a condition so that it is computed once, however many rules and traces ask for it."""
        if (compiled := self._tests.get(tree)) is None:
            compiled = self.compile(tree)
            if not callable(compiled):
                compiled = truth(compiled)
            elif not self.reads_a_name(compiled):  # the evaluator remembers a name itself
                compiled = self._remembering.setdefault(compiled, _remembering(compiled))
            self._tests[tree] = compiled
        return compiled

    def compile_name(self, name: str) -> Compiled:
        """Returns the one step that reads this name."""
        if name not in self._readers:
            self._readers[name] = lambda rows: rows.known[name] if name in rows.known else rows.value(name)
            self._all_readers.add(self._readers[name])
        return self._readers[name]

    def reads_a_name(self, step: Step) -> bool:
        """Tells whether a step does nothing but read a name."""
        return step in self._all_readers

    def compile_given(self, name: str) -> Compiled:
        return lambda rows: rows.given(name)

    def _operation(self, operation: Operator, *operands: Compiled) -> Compiled:
        """Applies an operation. Equal expressions get the same step, by which equal conditions are recognised."""
        if not any(map(callable, operands)):
            return operation(*operands)
        key = (operation, *map(_identity, operands))
        if key not in self._operations:
            self._operations[key] = _applying(operation, operands)
        return self._operations[key]

    def _binop(self, node: ast.BinOp) -> Compiled:
        return self._operation(OPERATORS[type(node.op)], self.compile(node.left), self.compile(node.right))

    def _unaryop(self, node: ast.UnaryOp) -> Compiled:
        return self._operation(OPERATORS[type(node.op)], self.compile(node.operand))

    def _compare(self, node: ast.Compare) -> Compiled:
        return self._operation(OPERATORS[type(node.ops[0])], self.compile(node.left), self.compile(node.comparators[0]))

    def _convert(self, node: t.Convert) -> Compiled:
        operand, factor = self.compile(node.operand), np.float64(node.unit.factor)
        operation = OPERATORS[ast.Div if node.off else ast.Mult]
        return operand if factor == 1 else self._operation(operation, operand, factor)

    def _ifexp(self, node: ast.IfExp) -> Compiled:
        compiled = self.compile_test(node.test)
        if compiled is TRUE or compiled is FALSE:
            return self.compile(node.body if compiled else node.orelse)
        if not callable(compiled):
            return UNDEFINED  # as the test is

        def choice(rows: Evaluator) -> Value:
            test = compiled(rows)
            if test is TRUE or test is FALSE:
                return self.run(node.body if test else node.orelse, rows)
            then = self.run(node.body, rows) if _is_somewhere(test, True) else UNDEFINED
            otherwise = self.run(node.orelse, rows) if _is_somewhere(test, False) else UNDEFINED
            return choose(test, then, otherwise)

        return choice

    def _boolop(self, node: ast.BoolOp) -> Compiled:
        """Goes from left to right: a term counts only on the rows that the terms before it leave open."""
        is_and = isinstance(node.op, ast.And)
        neutral = TRUE if is_and else FALSE
        start: Compiled = neutral
        later = list(node.values)
        while later and start is neutral:
            start = self.compile_test(later.pop(0))
        if not later or not callable(start):
            return start

        def combined(rows: Evaluator) -> Value:
            result = start(rows)
            for term in later:
                if result is neutral:
                    result = self.run_test(term, rows)
                elif not _is_somewhere(result, is_and):
                    break  # every row is decided or undefined
                elif (value := rows.test_where(term, result, is_and)) is not neutral:
                    result = truth(choose(result, value, FALSE) if is_and else choose(result, TRUE, value))
            return result

        return combined

    def _call(self, node: t.Call) -> Compiled:
        function = FUNCTIONS[node.name]
        if function.kind == "combinations":
            return lambda rows: rows.every_combination(node.args[0])
        arguments = [self.compile(argument) for argument in node.args]
        if function.kind == "each":
            return self._operation(function.compute, *arguments)
        steps = [as_step(argument) for argument in arguments]
        return lambda rows: rows.call(node, function, [step(rows) for step in steps])

    def _lookup(self, node: t.Lookup) -> Compiled:
        keys = [self.compile(key) for key in node.args]
        if not any(map(callable, keys)):
            return node.table.read(node.column, node.table.find(*keys), *keys)
        steps = [as_step(key) for key in keys]
        return lambda rows: rows.look_up(node, [step(rows) for step in steps])

    def _worst_group(self, node: t.WorstGroup) -> Compiled:
        labels = as_step(self.compile(node.labels))
        return lambda rows: rows.worst_group(node, labels(rows))

    _HANDLERS: ClassVar[dict[type, Callable[..., Compiled]]] = {
        ast.Name: lambda self, node: self.compile_name(node.id),
        t.Given: lambda self, node: self.compile_given(node.name),
        t.Literal: lambda self, node: node.value,
        t.WorstGroup: _worst_group,
        ast.BinOp: _binop,
        ast.UnaryOp: _unaryop,
        ast.BoolOp: _boolop,
        ast.Compare: _compare,
        ast.IfExp: _ifexp,
        t.Convert: _convert,
        t.Lookup: _lookup,
        t.Call: _call,
    }


def _identity(compiled: Compiled) -> object:
    return compiled if callable(compiled) else compiled.tobytes()


def _applying(operation: Operator, operands: tuple[Compiled, ...]) -> Step:
    """Returns the step of an operation. Most have two operands, which are spared a list and a step for a constant."""
    if len(operands) != 2:
        steps = [as_step(operand) for operand in operands]
        return lambda rows: operation(*[step(rows) for step in steps])
    a, b = operands
    if not callable(a):
        return lambda rows: operation(a, b(rows))
    if not callable(b):
        return lambda rows: operation(a(rows), b)
    return lambda rows: operation(a(rows), b(rows))


def _remembering(test: Step) -> Step:
    def remembered(rows: Evaluator) -> Value:
        if test not in rows.tests:
            rows.tests[test] = truth(test(rows))
        return rows.tests[test]

    return remembered


def _is_somewhere(test: Value, wanted: bool) -> bool:
    """Tells whether a truth is `wanted` on some row. One that `truth` has left as booleans is both true and false."""
    if test is TRUE or test is FALSE:
        return bool(test) == wanted
    return test.dtype == bool or some_row(test == wanted)
