"""This module cuts a table into parts, and says what it takes to run a task on each, here or on a cluster."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from typing import Protocol, TypeVar

from ancrage._reading.formats import source as sources
from ancrage._reading.formats.source import HeldRows, Reader, Source, split_reader

Plan = TypeVar("Plan")
Task = TypeVar("Task")
Result = TypeVar("Result")

# The cut depends on the table alone, never on the workers, so that a run can resume on any others.
_ENOUGH_PARTS = 256
_MOST_BATCHES = 8  # in a part: about a million rows


class Workers(Protocol):
    def map(
        self, work: Callable[[Plan, Task], Result], plan: Plan, tasks: Iterable[Task]
    ) -> Iterator[tuple[Task, Result]]:
        """Yields each task with its result, in order. All that is passed, and each result, must be picklable."""


def part_readers(source: Source) -> Iterable[Reader]:
    """Returns a reader for each part. Where a worker cannot read the table itself, the readers carry the rows."""
    batch = sources.BATCH_ROWS
    rows = min(max((source.rows or 0) // _ENOUGH_PARTS, batch * 3 // 4), batch * _MOST_BATCHES - batch // 2)
    return split_reader(source.read, rows) or map(HeldRows, source.batches())


def in_order(
    tasks: Iterable[Task], work: Callable[[Task], Result], width: int, waiting: int = 2
) -> Iterator[tuple[Task, Result]]:
    """Yields each task with its result.

    While the caller reads and writes, `width` tasks are at work, and up to `waiting` more have been taken.
    """
    threads, pending = ThreadPoolExecutor(width), deque[tuple[Task, Future[Result]]]()
    try:
        for task in tasks:
            pending.append((task, threads.submit(work, task)))
            if len(pending) >= width + waiting:
                oldest, future = pending.popleft()
                yield oldest, future.result()
        while pending:
            oldest, future = pending.popleft()
            yield oldest, future.result()
    finally:
        threads.shutdown(wait=False, cancel_futures=True)
