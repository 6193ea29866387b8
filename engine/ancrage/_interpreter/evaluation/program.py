"""A program holds the compiled rules of a model: for any rows, or for the rows of one kind."""

from functools import lru_cache
from typing import Any

import numpy as np

from ancrage._interpreter.formula.compiler import Compiled, Compiler
from ancrage._interpreter.formula.values import FALSE, TRUE, UNDEFINED, Value, truth
from ancrage._interpreter.graph.model import Model

Values = dict[str, Value]

MAX_KINDS = 64  # of rows, whose programs are remembered


class Program(Compiler):
    """Compiles each rule of a model when it is first needed."""

    def __init__(self, model: Model) -> None:
        super().__init__()
        self.model = model
        self.constants: Values = {}  # the names that are the same on all rows
        self.rules: dict[str, Compiled] = {}

    def rule(self, name: str) -> Compiled:
        """Returns the compiled formula of a rule, or the compiled default of an input."""
        if name not in self.rules:
            self.rules[name] = self._compile_rule(name)
        return self.rules[name]

    def _compile_rule(self, name: str) -> Compiled:
        node = self.model.nodes[name]
        if node.tree is None:
            return UNDEFINED
        return self.compile_test(node.tree) if node.type.kind == "truth" else self.compile(node.tree)

    def is_inlined(self, name: str) -> bool:
        """Tells whether steps hold this name's value, or read another name for it, and so never ask a frame for it."""
        return False


@lru_cache(maxsize=32)
def general_program(model: Model) -> Program:
    return Program(model)


class SpecialisedProgram(Program):
    """Serves rows of one kind: the same inputs vary among them, and the others have the same values.

    Most rules then come to a constant, and most choices to one branch, once for all the frames of a table.
    """

    def __init__(self, model: Model, inputs: Values, varying: frozenset[str]) -> None:
        super().__init__(model)
        self._varying = varying
        self._given = {name: value for name, value in inputs.items() if name not in varying and not np.isnan(value)}
        self._names: dict[str, Compiled] = {}

    def compile_given(self, name: str) -> Compiled:
        if name in self._varying:
            return super().compile_given(name)
        return TRUE if name in self._given else FALSE

    def compile_name(self, name: str) -> Compiled:
        if name in self._varying:
            return super().compile_name(name)
        if name not in self._names:
            compiled = self._given_value(name) if name in self._given else self.rule(name)
            if callable(compiled) and not self.reads_a_name(compiled):  # else it is a value, or another name's
                compiled = super().compile_name(name)
            self._names[name] = compiled
        return self._names[name]

    def _compile_rule(self, name: str) -> Compiled:
        compiled = super()._compile_rule(name)
        if not callable(compiled) and name not in self._varying and name not in self._given:
            self.constants[name] = compiled
        return compiled

    def _given_value(self, name: str) -> Value:
        return truth(self._given[name]) if self.model.nodes[name].type.kind == "truth" else self._given[name]

    def is_inlined(self, name: str) -> bool:
        return name in self._names


class Programs:
    """Keeps a specialised program for each kind of rows that one model has met."""

    def __init__(self) -> None:
        self._kinds: dict[tuple[object, ...], Program] = {}

    def for_rows(self, model: Model, inputs: Values) -> Program:
        """Returns the program for rows with these inputs. One serves every grid, though a frame has only one."""
        if len(self._kinds) >= MAX_KINDS:
            self._kinds.clear()
        grid = model.anchors.grid if model.anchors else ()
        varying = frozenset(name for name, value in inputs.items() if value.ndim or name in grid)
        kind = (varying, *((name, value.tobytes()) for name, value in inputs.items() if name not in varying))
        return self._kinds.get(kind) or self._kinds.setdefault(kind, SpecialisedProgram(model, inputs, varying))

    def __reduce__(self) -> tuple[Any, ...]:
        """Steps cannot be pickled, so another process starts with none."""
        return Programs, ()
