"""This module forks worker processes, which start with the modules and the job of their parent already loaded.

A fork copies the locks of other threads as they stand, and only Linux supports it well. So only the command forks,
because it knows all that its process has done, and only for workers that compute and open no file or connection.
"""

import multiprocessing
import signal
import sys
import threading
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from contextlib import ExitStack, contextmanager
from contextvars import ContextVar
from multiprocessing.connection import Connection

from ancrage._batch.workers.processes import open_lifeline, prepare_worker, signals_held_back

_is_allowed = ContextVar("is_allowed", default=False)


@contextmanager
def forking_allowed() -> Iterator[None]:
    """Lets the runs that start meanwhile fork their workers."""
    earlier = _is_allowed.set(True)
    try:
        yield
    finally:
        _is_allowed.reset(earlier)


def may_fork() -> bool:
    return _is_allowed.get() and sys.platform == "linux" and threading.active_count() == 1


def forked_executor(workers: int, resources: ExitStack) -> ProcessPoolExecutor:
    """Returns an executor with so many copies of this process, which end with `resources`."""
    lifeline = open_lifeline(resources)
    executor = ProcessPoolExecutor(workers, multiprocessing.get_context("fork"), _prepare_fork, lifeline)
    resources.enter_context(executor)
    with signals_held_back():
        executor.submit(int)  # the first task forks them all, before the executor starts its thread
    return executor


def _prepare_fork(lifeline: Connection, parents_end: Connection) -> None:
    """Lets go of what only the parent may hold: its end of the lifeline, and its answer to a request to stop."""
    parents_end.close()
    for number in signal.valid_signals():
        if signal.getsignal(number) == signal.default_int_handler:
            signal.signal(number, signal.SIG_DFL)
    prepare_worker(lifeline)
