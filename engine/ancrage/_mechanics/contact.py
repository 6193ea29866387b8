"""This module integrates, exactly, over the part of a rectangular plate that presses on the concrete."""

import numpy as np

from ancrage._mechanics.columns import Floats

_LEVEL = 1e-30  # stands for a zero slope, so that 0 / 0 never arises


def contact_moments(strain: Floats) -> Floats:
    """Integrates 1, x, y, xx, xy and yy over the part of a centred unit square where the strain is negative.

    `strain` is (3, rows): the value at the centre, then the slopes along x and y.
    """
    centre, slopes = strain[0], strain[1:]
    fall = np.abs(slopes) + _LEVEL
    depth = (fall[0] + fall[1]) * 0.5 - centre
    # Seen from the deepest corner, the zone is a rectangle less a right triangle at the rectangle's far corner.
    sides = (depth / fall).clip(0.0, 1.0)
    legs = sides - ((depth - fall[::-1]) / fall).clip(0.0, 1.0)
    rectangle, triangle = sides[0] * sides[1], legs[0] * legs[1] * 0.5
    # The centroids of the two, towards the side that lifts. Products are faster than quotients.
    at_rectangle, at_triangle = sides * 0.5 - 0.5, sides - legs * (1 / 3) - 0.5
    of_rectangle, of_triangle = rectangle * at_rectangle, triangle * at_triangle
    outwards = np.copysign(1.0, slopes)
    own_rectangle, own_triangle = rectangle * (1 / 12), triangle * (1 / 18)  # for the inertia about each one's centroid

    moments = np.empty((6, len(centre)), strain.dtype)
    np.subtract(rectangle, triangle, out=moments[0])
    np.multiply(of_rectangle - of_triangle, outwards, out=moments[1:3])
    np.subtract(
        of_rectangle * at_rectangle + own_rectangle * sides * sides,
        of_triangle * at_triangle + own_triangle * legs * legs,
        out=moments[3::2],
    )
    product = of_rectangle[0] * at_rectangle[1] - of_triangle[0] * at_triangle[1] + own_triangle * triangle
    np.multiply(product * outwards[0], outwards[1], out=moments[4])
    return moments
