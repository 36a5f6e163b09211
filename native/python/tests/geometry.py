"""Checks of a cover that owe nothing to the library."""

from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

ROUNDING = 1e-9


def holds(centres: NDArray[Any], tile: ArrayLike, places: ArrayLike) -> NDArray[np.bool_]:
    """For each place and each rectangle, whether it lies inside."""
    offsets = np.asarray(places)[:, None] - centres
    return (np.abs(offsets) <= np.asarray(tile) / 2 + ROUNDING).all(axis=2)


def covered(centres: NDArray[Any], tile: ArrayLike, places: ArrayLike) -> NDArray[np.bool_]:
    return holds(centres, tile, places).any(axis=1)


def samples_of(mask: NDArray[Any]) -> NDArray[np.float64]:
    """x, y of the corners and the middle of each pixel."""
    corners = np.argwhere(mask)[:, ::-1]
    return np.concatenate([corners + step for step in [(0, 0), (1, 0), (0, 1), (1, 1), (0.5, 0.5)]])


def layouts(array: NDArray[Any]) -> Iterator[NDArray[Any]]:
    """The same values, laid out in memory in other ways."""
    yield np.asfortranarray(array)
    yield array[::-1].copy()[::-1]
    yield array[:, ::-1].copy()[:, ::-1]
    yield np.repeat(array, 2, axis=0)[::2]
    yield np.repeat(array, 2, axis=1)[:, ::2]
    yield np.concatenate([array, array[::-1]], axis=1)[:, :array.shape[1]]
    yield array.astype(array.dtype.newbyteorder())
    yield np.frombuffer(b"\0" + array.tobytes(), array.dtype, offset=1).reshape(array.shape)
