"""Finds the shared library and calls it."""

import functools
import os
import sys
import weakref
from collections.abc import Callable
from ctypes import CDLL, byref, c_int32, c_int64, c_void_p
from importlib import metadata
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import DTypeLike, NDArray

from . import _abi
from ._errors import LibraryError, error_for
from ._structs import fitted

VERSION = metadata.version("fasttiling")


@functools.cache
def library() -> CDLL:
    bundled = Path(__file__).with_name("fasttiling.dll" if sys.platform == "win32" else "libfasttiling.so")
    path = os.path.abspath(os.environ.get("FASTTILING_LIBRARY") or bundled)
    try:
        loaded = CDLL(path)
        check_version(loaded.ft_version(), path)
        for name, parameters in _abi.PARAMETERS.items():
            function = getattr(loaded, name)
            function.argtypes = parameters
            function.restype = _abi.RETURNS_TEXT.get(name, c_int32)
    except LibraryError:
        raise
    except (OSError, AttributeError) as cause:
        raise LibraryError(f"{path} does not load as the FastTiling library: {cause}") from cause
    return loaded


def check_version(found: int, path: str) -> None:
    major, minor = (int(part) for part in VERSION.split(".")[:2])
    found_major, found_minor = divmod(found // 100, 100)
    if found_major != major or found_minor < minor:
        raise LibraryError(
            f"{path} has version {found_major}.{found_minor}; this package needs {major}.{minor} or a later {major}.x."
        )


def call(name: str, *arguments: Any, allow_short_buffer: bool = False) -> None:
    """Calls a function, with each array as its address, and raises its failure."""
    passed = [
        argument.ctypes.data if isinstance(argument, np.ndarray) else fitted(argument, c_type, f"An argument of {name}")
        for argument, c_type in zip(arguments, _abi.PARAMETERS[name], strict=True)
    ]
    status = getattr(library(), name)(*passed)
    if status == _abi.FT_OK or (allow_short_buffer and status == _abi.FT_ERROR_BUFFER_TOO_SMALL):
        return
    raise error_for(status, library().ft_last_error().decode(errors="replace"))


def collect(fill: Callable[[NDArray[Any], int, Any], None], dtype: DTypeLike, expected: int = 0) -> NDArray[Any]:
    """The output of `fill(buffer, capacity, total)`, which runs again if `expected` items are too few."""
    total = c_int64()
    items = np.empty(expected, dtype)
    fill(items, len(items), byref(total))
    while total.value > len(items):
        items = np.empty(total.value, dtype)
        fill(items, len(items), byref(total))
    return items[:total.value]


class Solver:
    """An ft_solver, which is destroyed with the last reference to this."""

    def __init__(self) -> None:
        self.handle = c_void_p()
        call("ft_solver_create", byref(self.handle))
        weakref.finalize(self, library().ft_solver_destroy, self.handle)
