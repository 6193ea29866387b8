"""This module finds the equilibrium of a rigid unit square on unit springs in tension and on a bed in compression.

A strain plane is (3, rows): the value at the centre and the slopes along x and y. A load is (3, rows): the force and
its first moments in x and y. A stiffness is (6, rows): the moments of 1, x, y, xx, xy and yy of whatever is in action.

The energy is convex, and the forces are `stiffness(strain) @ strain` with that same stiffness as their derivative. So
any strain that balances the load gives the only possible forces, whichever way it was found.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ancrage._mechanics.columns import Floats, Mask, at_least, nan_unless, take_rows, total
from ancrage._mechanics.contact import contact_moments

TOLERANCE = 1e-11  # on the unbalanced load, for a load of size 1
ROUGH_STEPS = 3
STRICT_STEPS = 10  # a row still unsettled after these may be at the limit of rounding: see _tolerance
FULL_STEPS = 30  # plain Newton steps; after these, in case they go round in a circle, each must lower the energy
MAX_STEPS = 80
_SOFT = 1e-14  # added stiffness, which gives a free rotation a long but finite step
_HALVINGS = 20
_FEW_UNSETTLED = 0.8  # a share of the rows: with more, picking them out costs more than carrying the others
_ROUGH_LIMIT = 1e3  # a larger strain comes from a stiffness too near to singular for single precision


class System(NamedTuple):
    x: Floats
    y: Floats
    bed: Floats  # stiffness of the concrete under the whole plate, over that of one anchor
    load: Floats

    def rows(self, rows: NDArray[np.intp]) -> "System":
        return System(*(take_rows(values, rows) for values in self))

    def stiffness(self, strain: Floats) -> Floats:
        K = contact_moments(strain)
        K *= self.bed
        sunk, e_x, e_y = -strain[0], strain[1], strain[2]
        for x, y in zip(self.x, self.y, strict=True):
            pulled = (e_x * x + e_y * y > sunk).astype(K.dtype)
            K_x, K_y = pulled * x, pulled * y
            for moment, term in zip(K, (pulled, K_x, K_y, K_x * x, K_x * y, K_y * y), strict=True):
                moment += term
        return K


def improve_guess(system: System, guess: Floats, wanted: Mask) -> Floats:
    """Improves a guess for `balance` by steps in single precision, which cost half. It bears on no tolerance.

    A row keeps the guess that it had unless it is `wanted` and these steps bring it near its answer.
    """
    rough = System(*(values.astype(np.float32) for values in system))
    strain: Floats = guess.astype(np.float32)
    for _ in range(ROUGH_STEPS):
        K = rough.stiffness(strain)
        step = _solve(K, rough.load - resultant(K, strain))
        strain = strain + step
    size = total(np.abs(strain))
    return np.where(wanted & (total(np.abs(step)) < size / 2) & (size < _ROUGH_LIMIT), strain, guess)


def balance(system: System, strain: Floats, steps_taken: int = 0) -> Floats:
    """Returns the strain that balances the load. A row that does not converge, or whose guess is NaN, is NaN."""
    for count in range(steps_taken, MAX_STEPS):
        K = system.stiffness(strain)
        unbalanced: Floats = system.load - resultant(K, strain)
        excess = total(np.abs(unbalanced)) - (TOLERANCE if count < STRICT_STEPS else _tolerance(K, strain))
        unsettled = excess > 0
        if np.count_nonzero(unsettled) < _FEW_UNSETTLED * len(unsettled) or count == MAX_STEPS - 1:
            found = nan_unless(~np.isnan(excess), strain).copy()
            if len(rows := np.flatnonzero(unsettled)):
                system = system.rows(rows)
                strain, K, unbalanced = (values.take(rows, axis=1) for values in (strain, K, unbalanced))
                found[:, rows] = balance(system, _stepped(system, strain, K, unbalanced, count), count + 1)
            return found
        strain = _stepped(system, strain, K, unbalanced * unsettled, count)  # a settled row stays as it is
    return np.full(strain.shape, np.nan)


def _stepped(system: System, strain: Floats, K: Floats, unbalanced: Floats, count: int) -> Floats:
    step = _solve(K, unbalanced)
    return strain + (step if count < FULL_STEPS else step * _step_length(system, strain, step))


def resultant(K: Floats, strain: Floats) -> Floats:
    """Returns the force and its first moments that a stiffness gives under a strain."""
    e, e_x, e_y = strain
    found: Floats = K[:3] * e
    for force, (i, j) in zip(found, ((1, 2), (3, 4), (4, 5)), strict=True):
        force += K[i] * e_x
        force += K[j] * e_y
    return found


def _tolerance(K: Floats, strain: Floats) -> Floats:
    """Anchors near the edge lever on it with forces far above the load, whose rounding no step can remove."""
    rounding = 16 * np.finfo(float).eps * K[0] * total(np.abs(strain))
    return np.asarray(np.clip(rounding, 1e-10, 1e-6))


def _solve(K: Floats, load: Floats) -> Floats:
    """Solves by Gaussian elimination, with each pivot kept positive: one anchor or one row alone is free to rotate."""
    area = at_least(K[0], _SOFT)
    soft = _SOFT * area
    x_G, y_G = K[1] / area, K[2] / area
    xx, xy = np.maximum(K[3] - K[1] * x_G, soft), K[4] - K[1] * y_G
    skew = xy / xx
    yy = np.maximum(K[5] - K[2] * y_G - xy * skew, soft)
    about_x = load[1] - load[0] * x_G
    e_y = (load[2] - load[0] * y_G - about_x * skew) / yy
    e_x = about_x / xx - skew * e_y
    return np.array([load[0] / area - x_G * e_x - y_G * e_y, e_x, e_y])


def _step_length(system: System, strain: Floats, step: Floats) -> Floats:
    """Returns the share of the step, at most all of it, at which the energy stops falling."""

    def rising(share: Floats) -> NDArray[np.bool_]:
        trial = strain + share * step
        return total((resultant(system.stiffness(trial), trial) - system.load) * step) > 0

    # A step this short is taken whole: the fall in energy along it is lost in rounding.
    short = total(np.abs(step)) < 1e-9 * total(np.abs(strain))
    low, high = np.where(short, 1.0, 1e-20), np.ones(len(short))
    for _ in range(_HALVINGS):
        middle = np.sqrt(low * high)
        past = rising(middle)
        low, high = np.where(past, low, middle), np.where(past, middle, high)
    return high
