"""This module computes batches in this process and in worker processes, and keeps their order."""

import queue
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import BrokenExecutor
from contextlib import ExitStack, closing
from functools import partial
from typing import Any

from ancrage._batch.evaluate_batch import compute
from ancrage._batch.workers.forking import forked_executor, may_fork
from ancrage._batch.workers.mailbox import InheritedMailbox, Mailbox
from ancrage._batch.workers.processes import run_in_worker, start_workers
from ancrage._batch.workers.tasks import Plan, Result, Task, in_order
from ancrage._batch.workers.worker import left_to_forks, pickle_plan, run_task
from ancrage._errors import AncrageError
from ancrage._messages import message
from ancrage._reading.formats.arrow_arrays import Batch
from ancrage._reading.job import Job
from ancrage._reading.result_columns import result_schema


class Pool:
    """A pool computes in this process, and in the workers that `grow` starts."""

    def __init__(self) -> None:
        self.workers = 0
        self._executor: Any = None
        self._mailboxes = queue.SimpleQueue[Mailbox]()  # those that are free
        self._resources = ExitStack()
        self._idle = queue.SimpleQueue[bool]()  # an entry for each idle process, which is true for this one
        self._idle.put(True)

    def grow(self, size: int, job: Job | None = None) -> None:
        """Starts the workers that make `size` processes with this one, unless they are started already.

        Workers that will only compute the `results` of `job` may be forked, and then have it from the start.
        """
        if self._executor is not None or size == 1:
            return
        if job and may_fork():
            self._open_mailboxes(InheritedMailbox, size - 1, job, self._resources.enter_context(left_to_forks(job)))
            self._executor = start_workers(size - 1, self._resources, forked_executor)
        else:
            self._executor = start_workers(size - 1, self._resources)
        self.workers = size - 1 if self._executor else 0
        for _ in range(self.workers):
            self._idle.put(False)

    def _open_mailboxes(self, kind: type[Mailbox], count: int, job: Job, pickled: bytes) -> None:
        for _ in range(count):
            mailbox = kind(pickled, result_schema(job), self._in_worker)
            self._mailboxes.put(self._resources.enter_context(closing(mailbox)))

    def results(self, job: Job, batches: Iterable[Batch]) -> Iterator[tuple[Batch, Batch]]:
        """Yields each batch with its results, from whichever process was idle. A pool serves one job."""
        if self.workers and self._mailboxes.empty():
            # Now, and not in a thread: computing fills the job's caches, and what changes cannot be pickled.
            self._open_mailboxes(Mailbox, self.workers, job, pickle_plan(job))

        def elsewhere(batch: Batch) -> Batch:
            mailbox = self._mailboxes.get()
            try:
                return mailbox.compute(job.needed(batch))
            finally:
                self._mailboxes.put(mailbox)

        work = self._on_any_idle(partial(compute, job), elsewhere)
        return in_order(batches, work, self.workers + 1, waiting=1)  # a batch that waits takes 20 MB

    def map(
        self, work: Callable[[Plan, Task], Result], plan: Plan, tasks: Iterable[Task]
    ) -> Iterator[tuple[Task, Result]]:
        """Yields each task with its result. This process works on a copy of the plan too, so the plan never changes."""
        pickled = pickle_plan(plan)
        here, elsewhere = partial(run_task, work, pickled), partial(self._in_worker, run_task, work, pickled)
        return in_order(tasks, self._on_any_idle(here, elsewhere), self.workers + 1)

    def _on_any_idle(
        self, here: Callable[[Task], Result], elsewhere: Callable[[Task], Result]
    ) -> Callable[[Task], Result]:
        def work(task: Task) -> Result:
            is_here = self._idle.get()
            try:
                return here(task) if is_here else elsewhere(task)
            finally:
                self._idle.put(is_here)

        return work

    def _in_worker(self, function: Callable[..., Any], *arguments: object) -> Any:
        try:
            return self._executor.submit(run_in_worker, function, *arguments).result()
        except BrokenExecutor:
            raise AncrageError(message("workers.ended_early")) from None

    def close(self) -> None:
        self._resources.close()
