"""A program holds the compiled rules of a model: for any rows, or for the rows of one kind."""

from functools import lru_cache
from typing import Any

import numpy as np

from ancrage._interpreter.formula.compiler import Compiled, Compiler
from ancrage._interpreter.formula.values import FALSE, TRUE, UNDEFINED, Value, truth
from ancrage._interpreter.graph.model import Model, Node

Values = dict[str, Value]

MAX_KINDS = 64  # of rows, whose programs are remembered


class Program(Compiler):
    """Compiles each rule when it is first needed, for any rows."""

    def __init__(self) -> None:
        super().__init__()
        self.constants: Values = {}  # the names that are known to be the same on all rows

    def compile_rule(self, node: Node) -> Compiled:
        """Returns the compiled formula of a rule, or the compiled default of an input."""
        if node.tree is None:
            return UNDEFINED
        return self.compile_test(node.tree) if node.type.kind == "truth" else self.compile_once(node.tree)

    def has_resolved(self, name: str) -> bool:
        """Tells whether steps may have this name's value without asking a frame for it."""
        return False


@lru_cache(maxsize=32)
def general_program(model: Model) -> Program:
    """Returns the program that all the frames of a model share, unless they are given a specialised one."""
    return Program()


class SpecialisedProgram(Program):
    """Serves rows of one kind: the same inputs vary among them, and the others have the same values.

    Most rules then come to a constant or to another rule, and most choices to one branch, once for a whole table.
    """

    def __init__(self, model: Model, inputs: Values, varying: frozenset[str]) -> None:
        super().__init__()
        self._nodes, self._varying = model.nodes, varying
        self._given = {name: value for name, value in inputs.items() if name not in varying and not np.isnan(value)}
        self._resolved: dict[str, Compiled] = {}

    def compile_given(self, name: str) -> Compiled:
        if name in self._varying:
            return super().compile_given(name)
        return TRUE if name in self._given else FALSE

    def compile_name(self, name: str) -> Compiled:
        if name in self._varying:
            return super().compile_name(name)
        if name not in self._resolved:
            compiled = self._given_value(name) if name in self._given else self.compile_rule(self._nodes[name])
            is_worth_keeping = callable(compiled) and not self.reads_a_name(compiled)
            self._resolved[name] = super().compile_name(name) if is_worth_keeping else compiled
        return self._resolved[name]

    def _given_value(self, name: str) -> Value:
        return truth(self._given[name]) if self._nodes[name].type.kind == "truth" else self._given[name]

    def compile_rule(self, node: Node) -> Compiled:
        compiled = super().compile_rule(node)
        if not callable(compiled) and node.name not in self._varying and node.name not in self._given:
            self.constants[node.name] = compiled
        return compiled

    def has_resolved(self, name: str) -> bool:
        return name in self._resolved


class Programs:
    """Keeps a specialised program for each kind of rows that one model has met."""

    def __init__(self) -> None:
        self._kinds: dict[tuple[object, ...], Program] = {}

    def for_rows(self, model: Model, inputs: Values) -> Program:
        """Returns the program for rows with these inputs. Those of the grid count as varying, so all grids share it."""
        if len(self._kinds) >= MAX_KINDS:
            self._kinds.clear()
        grid = model.anchors.grid if model.anchors else ()
        varying = frozenset(name for name, value in inputs.items() if value.ndim or name in grid)
        kind = (varying, *((name, value.tobytes()) for name, value in inputs.items() if name not in varying))
        return self._kinds.get(kind) or self._kinds.setdefault(kind, SpecialisedProgram(model, inputs, varying))

    def __reduce__(self) -> tuple[Any, ...]:
        """Steps cannot be pickled, so another process starts with none."""
        return Programs, ()
