"""A row that overflows is undefined, and leaves the other rows of a long table as they are."""

import math

import pyarrow as pa
import pytest

import ancrage
from helpers.rule_sets import layer

ROWS = 35_000  # from 32,768, Python's operators may write their result over an operand that nothing else holds
RULES = """
model: bar
inputs:
  a: {{title: A number, signed: true}}
rules:
  k: {{title: A factor, source: SPEC 1, formula: "{}"}}
checks:
  other: {{title: Other, source: SPEC 2, effect: F, resistance: "min(abs(k), 100) * 10 kN"}}
"""
FORMULAS = {
    "exp(a) + exp(a)": 2 * math.e,
    "exp(a) - (0 - exp(a))": 2 * math.e,
    "exp(a) * exp(a)": math.e**2,
    "exp(a) / exp(0 - a)": math.e**2,
    "exp(a) ** 2": math.e**2,
    "exp(a) ** 3": math.e**3,
    "exp(a) ** 1.5": math.e**1.5,
    "hypot(exp(a), exp(a))": math.sqrt(2) * math.e,
}


@pytest.mark.parametrize("formula", FORMULAS)
def test_one_row_that_overflows(tmp_path, formula):
    table = pa.table({"F": [1.0] * ROWS, "a": [1.0] * (ROWS - 1) + [709.5]})
    results = ancrage.batch(table, model="bar", rules=layer(tmp_path, RULES.format(formula)))
    assert results["u_other"][:-1].unique().to_pylist() == pytest.approx([1 / (10 * FORMULAS[formula])])
    assert results["status"][-1].as_py() == "out_of_scope"
