"""Orders positions that you already have."""

from ctypes import byref, c_double
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from . import _arrays, _options
from ._arrays import Integers
from ._library import call
from ._options import Metric, RouteMethod


@dataclass(frozen=True, eq=False)
class Route:
    order: Integers
    """`positions[order]` is the route."""
    travel: float


def route(
    positions: ArrayLike,
    *,
    method: RouteMethod = "shortest",
    metric: Metric = "euclidean",
    start: ArrayLike | None = None,
    closed: bool = False,
    speed: ArrayLike = 1,
    regions: ArrayLike | None = None,
    time_limit: float | None = None,
) -> Route:
    """Orders N x 2 positions.

    The stage begins at `start`, and returns if `closed`. `speed`, one number or one for each axis, makes the travel a
    time. With `regions`, a number for each position, each region is finished before the next.
    """
    places = _arrays.positions(positions, "positions")
    options = _options.defaults()
    _options.set_route(options, method, metric, start, closed, speed)
    options.time_limit = _options.positive_or_unset(time_limit, "time_limit")
    order = np.empty(len(places), np.int32)
    travel = c_double()
    if regions is None:
        call("ft_route", options, places, len(places), order, byref(travel))
    else:
        each = _arrays.dense(_arrays.int32(_arrays.one_each(regions, len(places), "regions"), "regions"), np.int32)
        call("ft_route_by_region", options, places, each, len(places), order, byref(travel))
    return Route(order, travel.value)
