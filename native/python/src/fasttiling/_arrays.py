"""Brings arrays into the layouts that the library reads, and copies only those that have another."""

from ctypes import c_char
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike, DTypeLike, NDArray

Floats = NDArray[np.float64]
Integers = NDArray[np.int32]
Order = Literal["xy", "rc"]

POSITION = np.dtype((np.float64, 2))


def numbers(values: ArrayLike, name: str) -> NDArray[Any]:
    if np.ma.is_masked(values):  # type: ignore[no-untyped-call]
        raise TypeError(f"{name} has masked elements: say what they are with .filled().")
    array = np.asarray(values)
    if array.dtype.kind not in "biuf":
        raise TypeError(f"{name} must hold real numbers, not {array.dtype}.")
    return array


def dense(array: NDArray[Any], dtype: DTypeLike) -> NDArray[Any]:
    return np.require(array, dtype, ["C", "A"])


def table(values: ArrayLike, columns: int, name: str) -> NDArray[Any]:
    array = numbers(values, name)
    if array.shape == (0,):
        return array.reshape(0, columns)
    if array.ndim != 2 or array.shape[1] != columns or array.dtype.kind == "b":
        raise ValueError(f"{name} must be N x {columns} numbers, not {array.dtype} of shape {array.shape}.")
    return array


def positions(values: ArrayLike, name: str) -> Floats:
    return dense(table(values, 2, name), np.float64)


def x_and_y(pairs: NDArray[Any], order: Order) -> tuple[Floats, Floats]:
    if order not in ("xy", "rc"):
        raise ValueError(f'order must be "xy" or "rc" (row, column), not {order!r}.')
    x, y = pairs.T if order == "xy" else pairs.T[::-1]
    return dense(x, np.float64), dense(y, np.float64)


def one_each(values: ArrayLike, count: int, name: str) -> NDArray[Any]:
    array = numbers(values, name)
    if array.shape != (count,):
        raise ValueError(f"{name} must have the shape ({count},), not {array.shape}.")
    return array


def int32(array: NDArray[Any], name: str) -> Integers:
    """The same values in 32 bits, in any layout."""
    with np.errstate(invalid="ignore"):
        narrow = array.astype(np.int32, copy=False)
    if not np.can_cast(array.dtype, np.int32) and not np.array_equal(narrow, array):
        raise ValueError(f"{name} must be whole numbers that fit in 32 bits.")
    return narrow


def image(values: ArrayLike, name: str) -> NDArray[Any]:
    array = numbers(values, name)
    if array.ndim != 2:
        raise ValueError(f"{name} must have two dimensions, rows and columns, not the shape {array.shape}.")
    return array


def rows(array: NDArray[Any]) -> tuple[NDArray[Any], int]:
    """An image whose rows are each dense and in the machine's byte order, and the bytes from one to the next."""
    row = array[:1]
    stride = array.strides[0]
    if array.dtype.isnative and array.flags.aligned and row.flags.c_contiguous and 0 < row.nbytes <= stride:
        return array, stride if len(array) > 1 else row.nbytes
    return dense(array, array.dtype.newbyteorder("=")), int(np.prod(array.shape[1:])) * array.itemsize


def records(count: int, struct: type) -> NDArray[Any]:
    """Room for C structs."""
    return np.empty(count, np.dtype(struct))


def copy_from(address: int | None, count: int, dtype: DTypeLike) -> NDArray[Any]:
    """A copy of an array that the library owns."""
    if not address or count == 0:
        return np.empty(0, dtype)
    memory = (c_char * (count * np.dtype(dtype).itemsize)).from_address(address)
    return np.frombuffer(memoryview(memory), dtype).copy()
