"""Stopping a solve, threads and processes."""

import multiprocessing
import signal
import threading
from concurrent.futures import ThreadPoolExecutor
from typing import Any

import numpy as np
import pytest
from numpy.testing import assert_array_equal
from numpy.typing import NDArray

import fasttiling as ft

# Far longer than a test waits, so that a solve ends only if it is stopped.
LONG_SECONDS = 120
PATIENCE_SECONDS = 20
HARD = np.random.default_rng(1).uniform(0, 1000, (5000, 2))


def assert_no_solve_runs() -> None:
    for thread in threading.enumerate():
        if thread.name == "fasttiling":
            thread.join(PATIENCE_SECONDS)
            assert not thread.is_alive()


def test_ctrl_c_stops_a_solve() -> None:
    # A shell starts a background job with Ctrl-C ignored.
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    watchdog = threading.Timer(PATIENCE_SECONDS, lambda: None)
    watchdog.start()
    try:
        with pytest.raises(KeyboardInterrupt):
            threading.Timer(0.2, signal.raise_signal, [signal.SIGINT]).start()
            ft.cover(HARD, 41, time_limit=LONG_SECONDS)
        assert watchdog.is_alive()
    finally:
        watchdog.cancel()
        signal.signal(signal.SIGINT, before)
    assert_no_solve_runs()


def test_progress_runs_on_the_callers_thread_and_may_stop() -> None:
    reports = []

    def note(state: ft.Progress) -> bool:
        reports.append((threading.current_thread(), state.count))
        return True

    plan = ft.cover(HARD, 41, time_limit=LONG_SECONDS, progress=note)
    assert plan.cancelled and plan.verify()
    assert reports and all(thread is threading.current_thread() and count >= len(plan) for thread, count in reports)


def test_an_exception_in_progress_ends_the_solve() -> None:
    with pytest.raises(ZeroDivisionError):
        ft.cover(HARD, 41, time_limit=LONG_SECONDS, progress=lambda state: state.count / 0)
    assert_no_solve_runs()


def test_an_event_stops_a_solve() -> None:
    stop = threading.Event()
    stop.set()
    plan = ft.cover(HARD, 41, time_limit=LONG_SECONDS, stop=stop)
    assert plan.cancelled and plan.verify()


def test_threads_get_the_same_plan(scatter: NDArray[Any]) -> None:
    with ThreadPoolExecutor(4) as pool:
        for plan in pool.map(lambda threads: ft.cover(scatter, 30, seed=5, threads=threads), [1, 2] * 4):
            assert_array_equal(plan.centres, ft.cover(scatter, 30, seed=5).centres)


@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_a_fork_is_told_to_spawn(blobs: NDArray[Any]) -> None:
    cells = ft.labels(blobs)
    with multiprocessing.get_context("fork").Pool(1) as pool, pytest.raises(ft.ForkedError, match="spawn"):
        pool.apply_async(ft.cover, (cells, 30)).get(PATIENCE_SECONDS)
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        plan = pool.apply_async(ft.cover, (cells, 30)).get(PATIENCE_SECONDS)
    assert_array_equal(plan.centres, ft.cover(cells, 30).centres)
    assert plan.verify()
