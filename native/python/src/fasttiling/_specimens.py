"""What must be covered."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _abi, _arrays
from ._arrays import Integers, Order

AREAS = (
    _abi.FT_SPECIMEN_MASK, _abi.FT_SPECIMEN_BITS_LSB_FIRST, _abi.FT_SPECIMEN_BITS_MSB_FIRST, _abi.FT_SPECIMEN_POLYGONS
)


@dataclass(frozen=True, eq=False)
class Specimen:
    """Made by `mask`, `points`, `polygons`, `labels`, `boxes` or `discs`. It may refer to your arrays."""

    _kind: int = field(repr=False)
    _sizes: dict[str, int]
    _data: dict[str, NDArray[Any]] = field(repr=False)
    labels: Integers | None = field(default=None, repr=False)
    """Each object's value in the label image, if it came from one."""

    def _native(self) -> _abi.ft_specimen:
        """The struct, which is good while this specimen lives."""
        addresses = {name: array.ctypes.data for name, array in self._data.items()}
        native = _abi.ft_specimen(kind=self._kind, **self._sizes, **addresses)
        if "pixels" in self._data:
            native.stride = _arrays.rows(self._data["pixels"])[1]
        return native

    def _item_count(self, purpose: str) -> int:
        if self._kind in AREAS:
            raise ValueError(f"{purpose} needs points or whole objects, not a mask or plain polygons.")
        return self._sizes["object_count" if self._kind == _abi.FT_SPECIMEN_OUTLINES else "count"]

    def _weighted(self, weights: ArrayLike | None) -> "Specimen":
        if weights is None:
            return self
        each = _arrays.one_each(weights, self._item_count("weights"), "weights")
        return replace(self, _data={**self._data, "weights": _arrays.dense(each, np.float64)})


def as_specimen(value: Specimen | ArrayLike) -> Specimen:
    """A boolean array is a mask. N x 2 floats, or a list of pairs, are points. Nothing else is guessed."""
    if isinstance(value, Specimen):
        return value
    array = _arrays.numbers(value, "The specimen")
    if array.dtype.kind == "b":
        return mask(array)
    if array.shape != (0,) and array.shape[1:] != (2,):
        raise TypeError(
            f"Say what this {array.dtype} array of shape {array.shape} is: mask(array) if all but 0 is specimen, "
            "labels(array) for whole objects, or detect(array).mask for a photograph. Points are N x 2."
        )
    if array.dtype.kind != "f" and not isinstance(value, (list, tuple)):
        raise TypeError(
            'Say what this N x 2 array of integers is: points(array) for x, y, points(array, order="rc") '
            "for rows and columns as np.argwhere gives them, or mask(array) for an image."
        )
    return points(array)


def mask(image: ArrayLike) -> Specimen:
    """The pixels that are not 0. `image[row, column]` is the unit square whose least corner is x, y = column, row."""
    array = _arrays.image(image, "A mask")
    if array.dtype.kind == "f" and np.isnan(array).any():
        raise ValueError("The mask holds NaN, which is neither specimen nor background.")
    pixels, _ = _arrays.rows(array if array.itemsize == 1 else array != 0)
    height, width = pixels.shape
    return Specimen(_abi.FT_SPECIMEN_MASK, {"width": width, "height": height}, {"pixels": pixels})


def points(coordinates: ArrayLike, *, order: Order = "xy") -> Specimen:
    """N x 2 points: x, y, or with `order="rc"` row, column."""
    x, y = _arrays.x_and_y(_arrays.table(coordinates, 2, "Points"), order)
    return Specimen(_abi.FT_SPECIMEN_POINTS, {"count": len(x)}, {"x": x, "y": y})


def boxes(edges: ArrayLike, *, order: Order = "xy") -> Specimen:
    """Whole objects, N x 4: left, top, right, bottom, or with `order="rc"` as the `bbox` of `regionprops`."""
    array = _arrays.table(edges, 4, "Boxes")
    x, y = _arrays.x_and_y(array[:, :2], order)
    right, bottom = _arrays.x_and_y(array[:, 2:], order)
    return Specimen(_abi.FT_SPECIMEN_BOXES, {"count": len(x)}, {"x": x, "y": y, "right": right, "bottom": bottom})


def discs(centres: ArrayLike, radius: ArrayLike, *, order: Order = "xy") -> Specimen:
    """Whole objects: N x 2 centres, and one radius for all or one for each."""
    x, y = _arrays.x_and_y(_arrays.table(centres, 2, "Centres"), order)
    given = _arrays.numbers(radius, "radius")
    radii = np.full(len(x), given) if given.ndim == 0 else _arrays.one_each(given, len(x), "radius")
    data = {"x": x, "y": y, "radii": _arrays.dense(radii, np.float64)}
    return Specimen(_abi.FT_SPECIMEN_DISCS, {"count": len(x)}, data)


def polygons(shapes: Iterable[Any], *, order: Order = "xy", whole: bool = False) -> Specimen:
    """The union of polygons. Each is N x 2 vertices, or a list of such rings: its outline and then its holes.

    With `whole`, each is an object that must lie in one tile.
    """
    ring_lists = [_rings_of(shape) for shape in shapes]
    rings = [ring for ring_list in ring_lists for ring in ring_list]
    x, y = _arrays.x_and_y(np.concatenate([np.empty((0, 2)), *rings]), order)
    sizes = {"count": len(x), "ring_count": len(rings), "polygon_count": len(ring_lists)}
    data: dict[str, NDArray[Any]] = {"x": x, "y": y, "ring_ends": _ends(rings), "polygon_ends": _ends(ring_lists)}
    if not whole:
        return Specimen(_abi.FT_SPECIMEN_POLYGONS, sizes, data)
    sizes["object_count"] = len(ring_lists)
    data["object_ends"] = np.arange(1, len(ring_lists) + 1, dtype=np.int32)
    return Specimen(_abi.FT_SPECIMEN_OUTLINES, sizes, data)


def _rings_of(shape: Any) -> list[NDArray[Any]]:
    if len(shape) == 0 or np.ndim(shape[0]) == 0:
        raise ValueError("polygons takes a list of polygons, each with vertices. For one, write polygons([vertices]).")
    rings = [shape] if np.ndim(shape[0]) == 1 else shape
    return [_arrays.table(ring, 2, "A ring") for ring in rings]


def _ends(parts: list[Any]) -> Integers:
    return _arrays.int32(np.cumsum([len(part) for part in parts]), "The counts of vertices")
