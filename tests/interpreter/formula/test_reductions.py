"""Reductions over the anchors that each row picks, against the same done row by row in plain Python."""

import math

import numpy as np
import pytest

from ancrage._interpreter.formula import reductions
from ancrage._interpreter.formula.operators import raising_on_infinities

ANCHORS, ROWS = 4, 1500  # enough values for the paths of large columns


def row_by_row(reduce, values, among, if_none):
    for line, picks in zip(values.T.tolist(), among.T.tolist(), strict=True):
        picked = [value for value, is_picked in zip(line, picks, strict=True) if is_picked]
        yield math.nan if any(map(math.isnan, picked + picks)) else reduce(picked) if picked else if_none


@pytest.mark.parametrize("odd", [1.0, math.nan, math.inf, -math.inf])
@pytest.mark.parametrize("is_mask_undefined", [False, True])
@pytest.mark.parametrize(
    ("name", "reduce", "if_none"), [("total", sum, 0), ("smallest", min, math.nan), ("largest", max, math.nan)]
)
def test_an_anchor_that_is_left_out_has_no_effect(name, reduce, if_none, odd, is_mask_undefined):
    rng = np.random.default_rng(0)
    values = np.where(rng.random((ANCHORS, ROWS)) < 0.1, odd, rng.integers(-9, 9, (ANCHORS, ROWS)))
    among = rng.random((ANCHORS, ROWS)) < 0.5
    if is_mask_undefined:
        among = np.where(rng.random((ANCHORS, ROWS)) < 0.02, math.nan, among)
    among.flags.writeable = False  # as in a frame, where what is found of a mask is remembered
    with raising_on_infinities():
        for _ in range(2):
            found = getattr(reductions, name)(ANCHORS, values, among)
            np.testing.assert_array_equal(found, list(row_by_row(reduce, values, among, if_none)))


def test_a_total_that_overflows_is_noticed():
    among = np.array([[True, True], [True, False]])
    with raising_on_infinities(), pytest.raises(FloatingPointError):
        reductions.total(2, np.full((2, 2), 1e308), among)
