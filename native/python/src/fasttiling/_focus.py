"""Gives each position a height, from a few measurements."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _abi, _arrays
from ._arrays import Floats
from ._library import call
from ._options import choice_of


@dataclass(frozen=True, eq=False)
class FocusMap:
    z: Floats
    """For each position."""
    residual: Floats
    """For each measurement, its z less what the others alone give its place; NaN if they cannot tell."""
    is_outlier: NDArray[np.bool_]
    """For each measurement. An outlier is used all the same."""
    is_out_of_range: NDArray[np.bool_]
    spread: str
    """What the measured places span: "point", "line" or "area"."""
    far_outside: int
    """Positions far beyond the measured places."""
    held_to_range: int
    """Positions whose z was held to `min_z` or `max_z`."""


def map_focus(
    measured: ArrayLike, positions: ArrayLike, *, min_z: float = -math.inf, max_z: float = math.inf
) -> FocusMap:
    """A z for each of N x 2 positions, from a surface through M x 3 measurements of x, y, z, all in one unit."""
    known = _arrays.dense(_arrays.table(measured, 3, "measured"), np.float64)
    places = _arrays.positions(positions, "positions")
    z = np.empty(len(places))
    checks = _arrays.records(len(known), _abi.ft_focus_check)
    report = _abi.ft_focus_report()
    call("ft_map_focus", known, len(known), places, len(places), float(min_z), float(max_z), z, checks, report)
    return FocusMap(
        z=z,
        residual=checks["residual"].copy(),
        is_outlier=checks["is_outlier"] != 0,
        is_out_of_range=checks["is_out_of_range"] != 0,
        spread=choice_of("FT_SPREAD_", report.spread),
        far_outside=report.far_outside,
        held_to_range=report.held_to_range,
    )
