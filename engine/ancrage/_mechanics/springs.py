"""This module solves a rigid plate on equal springs that work in tension and in compression."""

from typing import NamedTuple

import numpy as np

from ancrage._mechanics.columns import SAME, Floats, Mask, PerCase, finite, nan_unless, total

NOISE = 1e-9  # a force below this share of the load is rounding, and must not count as tension


class Sharing(NamedTuple):
    """The force at (x, y) is `at_origin + slope_x * x + slope_y * y`."""

    at_origin: Floats
    slope_x: Floats
    slope_y: Floats


def linear_forces(x: Floats, y: Floats, N: PerCase, Mx: PerCase, My: PerCase) -> Floats:
    """Returns each anchor's force under a plate clear of the concrete; NaN if they cannot balance the load."""
    plane = share_linearly(x, y, N, -My, Mx)
    forces = plane.at_origin + plane.slope_x * x + plane.slope_y * y
    size = np.maximum(np.abs(x).max(axis=0), np.abs(y).max(axis=0))
    load = np.abs(N) + (np.abs(Mx) + np.abs(My)) / np.maximum(size, SAME)
    unbalanced = np.abs(total(forces * y) - Mx) + np.abs(total(forces * x) + My)
    balanced: Mask = unbalanced <= NOISE * load * size + SAME * total(np.abs(forces))
    return nan_unless(balanced & finite(load), zero_noise(forces, load))


def zero_noise(forces: Floats, load: PerCase) -> Floats:
    """Sets to exactly 0 the forces that are noise beside the load."""
    return np.asarray(forces * (np.abs(forces) > NOISE * load) + 0.0)  # adding 0 turns -0 into 0


def share_linearly(x: Floats, y: Floats, N: PerCase, Nx: PerCase, Ny: PerCase) -> Sharing:
    """Returns the plane of forces F with sum(F) = N, sum(F x) = Nx and sum(F y) = Ny.

    Anchors in one line take no moment about it: that part of the load is left out, and the plane is level across it.
    """
    n = len(x)
    x_G, y_G = total(x) / n, total(y) / n
    if x_G.any() or y_G.any():
        x, y, Nx, Ny = x - x_G, y - y_G, Nx - N * x_G, Ny - N * y_G
    slope_x, slope_y = _slopes_about_centroid(x, y, Nx, Ny)
    return Sharing(N / n - slope_x * x_G - slope_y * y_G, slope_x, slope_y)


def _slopes_about_centroid(x: Floats, y: Floats, Nx: PerCase, Ny: PerCase) -> tuple[Floats, Floats]:
    """Returns the slopes of the plane of forces, for anchors whose centroid is the origin."""
    xx, yy, xy = _product_sum(x, x), _product_sum(y, y), _product_sum(x, y)
    if not xy.any():
        return _slope(xx, Nx, len(x)), _slope(yy, Ny, len(x))
    # Along the principal axes u and v, the small inertia of anchors nearly in line is not lost to rounding.
    cos, sin = _principal_axis(xx, yy, xy)
    u, v = cos * x + sin * y, cos * y - sin * x
    slope_u = _slope(_product_sum(u, u), cos * Nx + sin * Ny, len(x))
    slope_v = _slope(_product_sum(v, v), cos * Ny - sin * Nx, len(x))
    return cos * slope_u - sin * slope_v, sin * slope_u + cos * slope_v


def _product_sum(a: Floats, b: Floats) -> Floats:
    """Sums a product over the anchors. Taken one anchor at a time, it stays in the processor's cache."""
    return total(map(np.multiply, a, b))


def _principal_axis(xx: Floats, yy: Floats, xy: Floats) -> tuple[Floats, Floats]:
    """Returns the cosine and sine of the principal axis nearest to x."""
    half = (xx - yy) / 2
    tan = xy / np.copysign(np.abs(half) + np.sqrt(half * half + xy * xy) + np.finfo(float).tiny, half)
    cos = 1 / np.sqrt(1 + tan * tan)
    return cos, cos * tan


def _slope(inertia: Floats, moment: PerCase, anchors: int) -> Floats:
    least = anchors * SAME**2
    return np.asarray(moment * (inertia > least) / np.maximum(inertia, least))
