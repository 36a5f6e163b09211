"""The library's failures, as exceptions."""

from . import _abi


class Error(Exception):
    """A failure that the library reported."""


class InvalidArgumentError(Error, ValueError):
    """A bad value, or a problem past a limit."""


class OutOfReachError(InvalidArgumentError):
    """No tile within the limits reaches the specimen at `input_position`, which is `stage_position` on the stage."""

    input_position: tuple[float, float]
    stage_position: tuple[float, float]


class OutOfMemoryError(Error, MemoryError):
    """The library could not get the memory that it needs."""


class ForkedError(Error, RuntimeError):
    """This process was forked from one that had used the library."""


class LibraryError(Error, OSError):
    """The shared library does not load, has the wrong version, or does not suit the processor."""


def error_for(status: int, message: str) -> Error:
    if status == _abi.FT_ERROR_FORKED:
        return ForkedError(
            "fasttiling cannot run in a process that was forked after its first use. "
            'Use threads, or multiprocessing.get_context("spawn").'
        )
    kinds: dict[int, type[Error]] = {
        _abi.FT_ERROR_INVALID_ARGUMENT: InvalidArgumentError,
        _abi.FT_ERROR_OUT_OF_MEMORY: OutOfMemoryError,
        _abi.FT_ERROR_UNSUPPORTED_CPU: LibraryError,
    }
    return kinds.get(status, Error)(message)
