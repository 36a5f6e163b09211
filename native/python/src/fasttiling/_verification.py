"""Checks any tiles against a specimen."""

from dataclasses import dataclass

from numpy.typing import ArrayLike

from . import _abi, _arrays
from ._arrays import Floats
from ._calibration import Calibration
from ._library import call
from ._options import Options, Shape, for_tiles
from ._specimens import Specimen, as_specimen


@dataclass(frozen=True)
class Coverage:
    """True, like `valid`, if nothing is uncovered, no centre is outside the limits and the overlap holds."""

    valid: bool
    uncovered: int
    """Points, objects, pixels or pieces of polygons."""
    first_uncovered: tuple[float, float] | None
    uncovered_worth: float
    centres_outside_limits: int
    overlap_misses: int
    oversized: int

    def __bool__(self) -> bool:
        return self.valid


def verify(
    specimen: Specimen | ArrayLike,
    centres: ArrayLike,
    tile: ArrayLike,
    *,
    shape: Shape = "rectangle",
    calibration: Calibration | None = None,
    margin: float = 0,
    overlap: ArrayLike = 0,
    limits: ArrayLike | None = None,
    done: ArrayLike | None = None,
    weights: ArrayLike | None = None,
) -> Coverage:
    """Checks N x 2 centres from anywhere, with code that the solvers do not share. Keywords are those of `cover`."""
    options = Options.of(for_tiles(tile, shape, calibration, margin, overlap, limits), done)
    return check(as_specimen(specimen)._weighted(weights), options, _arrays.positions(centres, "centres"))


def check(specimen: Specimen, options: Options, tiles: Floats) -> Coverage:
    found = _abi.ft_coverage()
    call("ft_verify", specimen._native(), options.native(), tiles, len(tiles), found)
    return Coverage(
        valid=bool(found.valid),
        uncovered=found.uncovered,
        first_uncovered=(found.first_uncovered.x, found.first_uncovered.y) if found.uncovered else None,
        uncovered_worth=found.uncovered_worth,
        centres_outside_limits=found.centres_outside_limits,
        overlap_misses=found.overlap_misses,
        oversized=found.oversized,
    )
