"""Runs ft_solve on a thread of its own, since Python sees no Ctrl-C while its main thread is in C."""

import threading
from collections import deque
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _abi
from ._arrays import POSITION, Floats
from ._errors import InvalidArgumentError, OutOfReachError
from ._library import Solver, call, collect
from ._options import Options
from ._specimens import Specimen

# On Windows a wait cannot be interrupted, so this is how late Ctrl-C may be seen.
POLL_SECONDS = 0.02
# A cancelled solve ends at once, unless it is still making its first plan. It is then left to end by itself.
WIND_DOWN_SECONDS = 0.5
# Each solver serves one solve.
TICKET = 1


@dataclass(frozen=True)
class Progress:
    count: int
    """Tiles in the best full cover so far."""
    lower_bound: int
    seconds: float


class Solve:
    """One solve. Its thread refers to it, and so keeps alive all that the library reads."""

    def __init__(self, specimen: Specimen, options: Options) -> None:
        self.result = _abi.ft_result()
        self._specimen = specimen
        self._options = options
        self._solver = Solver()
        self._latest: deque[Progress] = deque(maxlen=1)
        self._ended = threading.Event()
        self._failure: Exception | None = None

    def run(self, progress: Callable[[Progress], object] | None, stop: threading.Event | None) -> None:
        try:
            threading.Thread(target=self._work, args=(progress is not None,), name="fasttiling", daemon=False).start()
            self._watch(progress, stop)
        except BaseException:
            self._cancel()
            self._ended.wait(WIND_DOWN_SECONDS)
            raise
        if self._failure is not None:
            raise self._failure

    def centres(self) -> Floats:
        return collect(partial(call, "ft_get_tiles", self._solver.handle), POSITION, self.result.count)

    def certificate(self) -> NDArray[Any]:
        fill = partial(call, "ft_get_certificate", self._solver.handle, allow_short_buffer=True)
        return collect(fill, np.dtype(_abi.ft_weighted_point))

    def _watch(self, progress: Callable[[Progress], object] | None, stop: threading.Event | None) -> None:
        has_ended = False
        while not has_ended:
            if stop is not None and stop.is_set():
                self._cancel()
            has_ended = self._ended.wait(POLL_SECONDS)
            if progress is not None and self._latest and progress(self._latest.pop()):
                self._cancel()

    def _cancel(self) -> None:
        call("ft_cancel_through", self._solver.handle, TICKET)

    def _work(self, reports_progress: bool) -> None:
        try:
            options = self._options.native()
            options.ticket = TICKET
            if reports_progress:
                options.progress = _abi.ft_progress_fn(self._note)
            specimen = self._specimen._native()
            call("ft_solve", self._solver.handle, specimen, options, None, 0, self.result, allow_short_buffer=True)
        except InvalidArgumentError as failure:
            self._failure = self._out_of_reach(str(failure)) if self.result.out_of_reach else failure
        except Exception as failure:
            self._failure = failure
        finally:
            self._ended.set()

    def _note(self, pointer: Any, _: object) -> int:
        state = pointer.contents
        self._latest.append(Progress(state.count, state.lower_bound, state.seconds))
        return 0

    def _out_of_reach(self, message: str) -> OutOfReachError:
        error = OutOfReachError(message)
        error.input_position = (self.result.unreached_input.x, self.result.unreached_input.y)
        error.stage_position = (self.result.unreached_stage.x, self.result.unreached_stage.y)
        return error
