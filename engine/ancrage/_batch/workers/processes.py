"""This module starts the worker processes. It imports nothing heavy, so that they can start up beside their parent.

Unless `forking` applies, the workers are loky's: fresh interpreters, on every system. The user's script is never
imported again, as it would be by the process pool of `concurrent.futures` on Windows and macOS.
"""

import atexit
import ctypes
import gc
import importlib
import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from functools import cache
from multiprocessing import resource_tracker
from multiprocessing.connection import Connection
from pathlib import Path
from typing import Any

from ancrage._batch.workers.allocator import keep_freed_memory
from ancrage._files.journal import is_file

MAX_WORKERS = 64
USUAL_WORKERS = 3  # past this, the one process that reads and writes sets the pace
USUAL_FOR_PARTS = 8  # processes that write a data set, each of which holds about 400 MB

_LARGE_FILE = 8_000_000  # bytes

_started_early: dict[int, Any] = {}  # the executor of `head_start`, by the number of its workers


def default_workers(most: int = USUAL_WORKERS) -> int:
    """Returns how many processes compute a large table, this one included."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return 1 if getattr(sys, "frozen", False) or not sys.executable else min(cores, most)


def is_large_file(data: object) -> bool:
    """Tells, before a table is opened, whether it is likely to be worth more than one process."""
    return isinstance(data, str | os.PathLike) and is_file(Path(data)) and Path(data).stat().st_size > _LARGE_FILE


@contextmanager
def head_start(workers: int) -> Iterator[None]:
    """Starts workers now, for the next call of `start_workers` that asks for as many."""
    with ExitStack() as resources:
        resources.callback(_started_early.clear)
        _started_early[workers] = start_workers(workers, resources)
        yield


def start_workers(workers: int, resources: ExitStack, start: Callable[[int, ExitStack], Any] | None = None) -> Any:
    """Returns an executor with so many workers, which end with `resources`, or None if there can be none."""
    if workers in _started_early:
        return _started_early.pop(workers)
    if not 0 < workers < MAX_WORKERS or multiprocessing.current_process().daemon:  # a daemon may have no children
        return None
    try:
        return (start or _fresh_executor)(workers, resources)
    except (OSError, NotImplementedError):  # a system without semaphores computes in this process alone
        return None


def _fresh_executor(workers: int, resources: ExitStack) -> Any:
    import loky

    lifeline, _ = open_lifeline(resources)
    paths = os.pathsep.join(str(path) or os.curdir for path in sys.path)
    env = {"PYTHONPATH": paths, "PYTHONSAFEPATH": "1", "OPENBLAS_NUM_THREADS": "1"}
    env["LOKY_MAX_MEMORY_LEAK_SIZE"] = "1e15"  # a worker keeps its freed memory on purpose, which is no leak
    with signals_held_back():  # for the processes that track shared resources, whose start lets Ctrl-C through again
        if sys.platform != "win32":
            resource_tracker.ensure_running()
        executor = loky.ProcessPoolExecutor(workers, initializer=prepare_worker, initargs=[lifeline], env=env)
        resources.enter_context(executor)
    with signals_held_back():
        executor.submit(int)  # loky starts its processes with the first task
    return executor


def open_lifeline(resources: ExitStack) -> tuple[Connection, Connection]:
    """Returns the workers' end and the parent's end of a pipe that carries nothing, and closes with `resources`."""
    workers_end, parents_end = multiprocessing.Pipe(duplex=False)
    return resources.enter_context(workers_end), resources.enter_context(parents_end)


@contextmanager
def signals_held_back() -> Iterator[None]:
    """Holds back Ctrl-C and a closed terminal. Processes started meanwhile inherit this, and so print no traceback.

    This process still gets the signal afterwards, except on Windows.
    """
    with ExitStack() as restore:
        if sys.platform == "win32":
            ctypes.windll.kernel32.SetConsoleCtrlHandler(None, True)
            restore.callback(ctypes.windll.kernel32.SetConsoleCtrlHandler, None, False)
        else:
            earlier = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT, signal.SIGHUP])
            restore.callback(signal.pthread_sigmask, signal.SIG_SETMASK, earlier)
        yield


def prepare_worker(lifeline: Connection) -> None:
    """Prepares a worker process. It ends at once when the other end of `lifeline` closes, as when its parent dies."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the parent, which then ends its workers
    threading.Thread(target=_exit_when_closed, args=[lifeline], daemon=True).start()
    keep_freed_memory()
    gc.set_threshold(500_000)  # the modules and the job are many small objects that all stay
    importlib.import_module("ancrage._batch.workers.mailbox")  # now, while the parent loads the rules
    gc.freeze()
    atexit.register(os._exit, 0)  # the parent waits for this process, which has nothing to save


def run_in_worker(function: Callable[..., Any], *arguments: object) -> Any:
    """Runs one task. What the first task has loaded stays to the end, so loky's collections need not go through it."""
    result = function(*arguments)
    _freeze_once()
    return result


@cache
def _freeze_once() -> None:
    gc.freeze()


def _exit_when_closed(lifeline: Connection) -> None:
    with suppress(EOFError, OSError):
        lifeline.recv_bytes()
    os._exit(0)
