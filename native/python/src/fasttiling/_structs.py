"""Bases for the C structs, which refuse an integer that ctypes would silently cut short."""

import operator
from ctypes import Structure, c_int32, c_int64, c_uint32, c_uint64, sizeof
from typing import Any

INTEGERS = (c_int32, c_int64, c_uint32, c_uint64)


def fitted(value: Any, c_type: Any, name: str) -> Any:
    """The value, checked if it is to become a C integer."""
    if c_type not in INTEGERS:
        return value
    try:
        integer = operator.index(value)
    except TypeError:
        raise TypeError(f"{name} must be an integer, not {value!r}.") from None
    if c_type(integer).value != integer:
        raise ValueError(f"{name} is out of range: {integer}.")
    return integer


class Struct(Structure):
    def __setattr__(self, name: str, value: Any) -> None:
        types = {field[0]: field[1] for field in self._fields_}
        super().__setattr__(name, fitted(value, types[name], name))


class SizedStruct(Struct):
    """A struct that may grow, and so tells the library its size."""

    def __init__(self, **fields: Any) -> None:
        super().__init__(size=sizeof(self), **fields)
