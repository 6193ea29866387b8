"""This module measures, exactly, unions of equal squares or segments that are centred on anchors and cut by edges."""

import numpy as np

from ancrage._mechanics.columns import (
    Floats,
    Mask,
    PerCase,
    at_least,
    at_most,
    finite,
    nan_unless,
    shortcut_or_general,
    total,
)
from ancrage._mechanics.layout import as_grid, ascending, is_convex, steps

Spans = tuple[Floats, Floats]  # the lower and the upper ends of segments


def union_length(u: Floats, among: Mask, width: PerCase, u_min: PerCase, u_max: PerCase) -> Floats:
    """Returns the length, between the bounds, of the union of segments `width` long on the anchors in `among`."""
    length = _length(ascending(u, among), width, u_min, u_max)
    return nan_unless(finite(u, width) & (width >= 0), length * among.any(axis=0))


def union_area(
    x: Floats, y: Floats, among: Mask, side: PerCase, x_min: PerCase, x_max: PerCase, y_min: PerCase, y_max: PerCase
) -> Floats:
    """Returns the area, within the bounds, of the union of squares of side `side` on the anchors in `among`."""
    grid = as_grid(x, y)
    cells = grid.cells(among)
    if cells.all():
        area: Floats = _length(grid.x, side, x_min, x_max) * _length(grid.y, side, y_min, y_max)
    else:
        area = _grid_area(cells, _spans(grid.x, side, x_min, x_max), _spans(grid.y, side, y_min, y_max))
    area = shortcut_or_general(
        area, grid.fits & is_convex(cells), _swept_area, x, y, among, side, x_min, x_max, y_min, y_max
    )
    return nan_unless(finite(x, y, side) & (side >= 0), area)


def _length(lines: Floats, width: PerCase, u_min: PerCase, u_max: PerCase) -> Floats:
    """Returns the length that segments cover, given their centres in rising or falling order."""
    half = width / 2
    low = at_least(np.minimum(lines[0], lines[-1]) - half, u_min)
    high = at_most(np.maximum(lines[0], lines[-1]) + half, u_max)
    length = at_least(high - low, 0.0)
    joined = np.broadcast_to(~(steps(lines) > width).any(axis=0), length.shape)
    return shortcut_or_general(length, joined, _length_with_gaps, lines, width, u_min, u_max)


def _length_with_gaps(lines: Floats, width: PerCase, u_min: PerCase, u_max: PerCase) -> Floats:
    low, high = _spans(lines, width, u_min, u_max)
    return np.asarray(total(high - low) - _overlaps((low, high)).sum(axis=0))


def _spans(u: Floats, width: PerCase, u_min: PerCase, u_max: PerCase) -> Spans:
    half = width / 2
    return at_most(at_least(u - half, u_min), u_max), at_most(at_least(u + half, u_min), u_max)


def _overlaps(spans: Spans) -> Floats:
    """Returns how much each segment overlaps the next."""
    low, high = spans
    shared: Floats = np.minimum(high[1:], high[:-1]) - np.maximum(low[1:], low[:-1])
    return at_least(shared, 0.0)


def _grid_area(cells: Mask, along_x: Spans, along_y: Spans) -> Floats:
    """Adds up the squares, takes off the overlaps of neighbours, and adds back the overlaps of blocks of four.

    This counts each point once if the cells are convex: the squares that cover the point are then one piece of the
    grid with no hole, so Euler's vertices - edges + faces is 1.
    """
    widths, shared_x = along_x[1] - along_x[0], _overlaps(along_x)
    heights, shared_y = along_y[1] - along_y[0], _overlaps(along_y)

    def lengths(lines: Mask) -> Floats:
        return np.asarray((lines * widths).sum(axis=1) - ((lines[:, 1:] & lines[:, :-1]) * shared_x).sum(axis=1))

    return np.asarray(total(lengths(cells) * heights) - (lengths(cells[1:] & cells[:-1]) * shared_y).sum(axis=0))


def _swept_area(
    x: Floats, y: Floats, among: Mask, side: PerCase, x_min: PerCase, x_max: PerCase, y_min: PerCase, y_max: PerCase
) -> Floats:
    """Serves any layout: cuts the plane into strips at the squares' sides, and stacks the squares in each."""
    x, y, among = np.broadcast_arrays(x, y, among)
    order = np.argsort(y, axis=0)
    x, y = np.take_along_axis(x, order, axis=0), np.take_along_axis(y, order, axis=0)
    among = np.take_along_axis(among, order, axis=0)
    (left, right), (bottom, top) = _spans(x, side, x_min, x_max), _spans(y, side, y_min, y_max)
    cuts = np.sort(np.concatenate([left, right]), axis=0)
    covered = reached = np.zeros(1)  # in each strip: the height covered so far, and where it ends above `floor`
    floor = bottom[0]
    for i in range(len(x)):
        inside = (left[i] <= cuts[:-1]) & (cuts[1:] <= right[i]) & among[i]
        end = np.maximum(reached, (top[i] - floor) * inside)
        covered = covered + np.minimum(end - reached, top[i] - bottom[i])
        reached = end
    return total(covered * np.diff(cuts, axis=0))
