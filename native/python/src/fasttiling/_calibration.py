"""The map from input to stage."""

from ctypes import byref
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from . import _abi, _arrays
from ._library import call


def pair(value: ArrayLike, name: str) -> tuple[float, float]:
    """Lengths along x and y, from two numbers or from one for both."""
    array = _arrays.numbers(value, name)
    return position(np.full(2, array) if array.ndim == 0 else array, name)


def position(value: ArrayLike, name: str) -> tuple[float, float]:
    x, y = _arrays.one_each(value, 2, name)
    return float(x), float(y)


@dataclass(frozen=True)
class Calibration:
    """Puts the input's x, y at `xx * x + xy * y + origin[0]`, `yx * x + yy * y + origin[1]` on the stage."""

    xx: float = 1
    xy: float = 0
    yx: float = 0
    yy: float = 1
    origin: tuple[float, float] = (0, 0)

    @staticmethod
    def from_pixel_size(
        size: ArrayLike, *, origin: ArrayLike = (0, 0), flip_x: bool = False, flip_y: bool = False, rotation: float = 0
    ) -> "Calibration":
        """Scales by a pixel's size or (width, height), flips, turns by degrees from x toward y, and adds the origin."""
        made = _abi.ft_calibration()
        call(
            "ft_calibration_from_pixel_size", byref(made), *pair(size, "size"), *position(origin, "origin"),
            bool(flip_x), bool(flip_y), float(rotation),
        )
        return Calibration(made.xx, made.xy, made.yx, made.yy, (made.origin.x, made.origin.y))

    def _native(self) -> _abi.ft_calibration:
        origin = _abi.ft_position(*position(self.origin, "origin"))
        return _abi.ft_calibration(self.xx, self.xy, self.yx, self.yy, origin)
