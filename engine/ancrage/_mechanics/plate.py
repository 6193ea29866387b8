"""This module solves a rigid rectangular plate, on anchors in tension only and on concrete in compression only."""

import math
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ancrage._mechanics.columns import SAME, Floats, Mask, PerCase, at_least, finite, nan_unless, take_rows
from ancrage._mechanics.contact import contact_moments
from ancrage._mechanics.newton import System, balance, improve_guess, resultant
from ancrage._mechanics.springs import share_linearly, zero_noise

_BLOCK = 18_000  # rows solved at a time, so that the many passes over them stay in the cache


class Plate(NamedTuple):
    """The strain at (x, y) is `eps_0 + slope_x * x + slope_y * y`, positive where the plate lifts."""

    forces: Floats  # in each anchor
    C: Floats  # compression on the concrete
    x_C: Floats  # where C acts; 0 without compression
    y_C: Floats
    sigma: Floats  # peak stress on the concrete
    eps_0: Floats
    slope_x: Floats
    slope_y: Floats


def rigid_plate(
    x: Floats, y: Floats, k: PerCase, E_c: PerCase, b_x: PerCase, b_y: PerCase, N: PerCase, Mx: PerCase, My: PerCase
) -> Plate:
    """Shares N, Mx and My between anchors of stiffness k = E_s A_s and the concrete under a centred plate.

    Every field is NaN in a row that does not converge, has an anchor off the plate, or a size that is not positive.
    """
    arguments = (x, y, k, E_c, b_x, b_y, N, Mx, My)
    rows = np.broadcast(x[0], y[0], *arguments[2:]).size
    if rows <= _BLOCK:
        return _solved(*arguments)
    cuts = np.linspace(0, rows, math.ceil(rows / _BLOCK) + 1).astype(int)
    blocks = [_solved(*(take_rows(each, slice(*ends)) for each in arguments)) for ends in pairwise(cuts)]
    return Plate(*(np.concatenate(parts, axis=-1) for parts in zip(*blocks, strict=True)))


def _solved(
    x: Floats, y: Floats, k: PerCase, E_c: PerCase, b_x: PerCase, b_y: PerCase, N: PerCase, Mx: PerCase, My: PerCase
) -> Plate:
    # Solve on a unit square under a load of size 1: the answer is proportional to the load.
    rows = np.broadcast(x[0], y[0], k, E_c, b_x, b_y, N, Mx, My).shape
    load = np.array([np.broadcast_to(part, rows) for part in (N, -My / b_x, Mx / b_y)])
    size = np.abs(load[0]) + np.abs(load[1]) + np.abs(load[2])
    system = System(x / b_x, y / b_y, np.atleast_1d(E_c * b_x * b_y / k), load / (size + (size == 0)))
    valid = finite(k, E_c, size) & (k > 0) & (E_c > 0) & _covers(b_x, x) & _covers(b_y, y)
    strain = balance(system, nan_unless(valid, _first_guess(system)))

    e, e_x, e_y = strain
    forces = zero_noise(at_least(e_x * system.x + e_y * system.y + e, 0.0), np.float64(1)) * size
    pressure = resultant(contact_moments(strain), strain)
    C = zero_noise(-pressure[0] * system.bed, np.float64(1))
    touches = C > 0
    # Without contact, this divides 0 by about -1 and not by 0. Adding 0 turns -0 into 0.
    at_x, at_y = pressure[1:] * touches / (pressure[0] - ~touches) + 0.0
    unit = size / k
    sigma = _depth(strain) * touches * unit * E_c
    return Plate(forces, C * size, at_x * b_x, at_y * b_y, sigma, e * unit, e_x * unit / b_x, e_y * unit / b_y)


def _covers(b: PerCase, u: Floats) -> Mask:
    return np.asarray(np.isfinite(b) & (b > 0) & (np.maximum(u.max(axis=0), -u.min(axis=0)) <= b / 2 + SAME))


def _first_guess(system: System) -> Floats:
    """Starts from the anchors alone, which is the answer when the plate lifts clear.

    Where it does not, the concrete pushes it back up: lifting it by a third of its depth saves about one step in six.
    """
    strain = np.array(share_linearly(system.x, system.y, *system.load))
    depth = _depth(strain)
    strain[0] += depth / 3
    return improve_guess(system, strain, depth > 0) if depth.any() else strain


def _depth(strain: Floats) -> Floats:
    """Returns how far the lowest corner of the unit square sinks into the concrete."""
    return np.asarray(np.maximum((np.abs(strain[1]) + np.abs(strain[2])) / 2 - strain[0], 0.0))
