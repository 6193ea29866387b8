"""This module runs work on a Dask cluster, in either of two ways.

With `map`, each worker reads and writes its own part. With `results`, only this machine reads and writes: the workers
get the planned rules and the rows, and need no shared disk. The results of each batch are kept, to resume a run.
"""

import contextlib
import hashlib
import pickle
import warnings
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from pathlib import Path
from typing import Any

import msgspec
import pyarrow as pa

from ancrage._batch.workers.allocator import keep_freed_memory
from ancrage._batch.workers.tasks import Plan, Result, Task, in_order
from ancrage._batch.workers.worker import compute_packed, pickle_plan, run_task
from ancrage._batch.writing.atomic_write import atomic_write
from ancrage._batch.writing.result_table import Output
from ancrage._errors import AncrageError
from ancrage._messages import message
from ancrage._reading.formats.arrow_arrays import Batch, pack, unpack
from ancrage._version import __version__

COMPRESSION = "zstd"
MAX_WIDTH = 32  # batches at work at a time, where this machine holds their rows
TIMEOUT = 30  # seconds, for a scheduler or a first worker


class Cluster:
    """A connection to a Dask scheduler. With an output file, the parts are kept in a folder beside it."""

    def __init__(self, address: str, out: Path | None = None) -> None:
        try:
            import distributed
        except ImportError:
            raise AncrageError(message("workers.needs_dask")) from None
        self.folder = out and out.with_name(f"{out.name}.parts")
        self.reused: list[Path] = []
        self.client: Any = None
        security = _security(distributed, address)
        try:
            self.client = distributed.Client(address, timeout=TIMEOUT, set_as_default=False, security=security)  # type: ignore[no-untyped-call]
            self.client.wait_for_workers(1, timeout=TIMEOUT)
        except (OSError, ValueError, RuntimeError) as error:
            self.close()
            raise AncrageError(message("workers.no_cluster", address=address, problem=str(error))) from None

    def results(self, output: Output, batches: Iterable[Batch]) -> Iterator[tuple[Batch, Batch]]:
        recipe = msgspec.json.encode([output.record, list(output.job.settings)])
        job = pickle_plan(output.job, for_network=True)

        def work(batch: Batch) -> Batch:
            """A part is named after its rows and all that bears on them, so a stale one is never taken."""
            rows = pack(output.job.needed(batch), COMPRESSION)
            part = self.folder and self.folder / f"part-{hashlib.sha256(recipe + rows).hexdigest()[:32]}.arrows"
            if part and (found := _finished(part, len(batch))) is not None:
                self.reused.append(part)
                return found
            results = self._call(compute_packed, job, rows, COMPRESSION)
            if part:
                part.parent.mkdir(exist_ok=True)
                with atomic_write(part) as draft:
                    draft.write_bytes(results)
            return unpack(results)

        return in_order(batches, work, min(self._threads() + 1, MAX_WIDTH))

    def map(
        self, work: Callable[[Plan, Task], Result], plan: Plan, tasks: Iterable[Task]
    ) -> Iterator[tuple[Task, Result]]:
        """Yields each task with its result. Each thread of the cluster has one task at work and one that waits."""
        call = partial(self._call, run_task, work, pickle_plan(plan, for_network=True))
        return in_order(tasks, call, 2 * self._threads())

    def _threads(self) -> int:
        return max(int(sum(self.client.nthreads().values())), 1)

    def _call(self, function: Callable[..., Any], *arguments: object) -> Any:
        """The call travels as bytes, so that a worker compares the releases before it unpickles anything."""
        call = pickle.dumps(partial(function, *arguments), pickle.HIGHEST_PROTOCOL)
        try:
            with warnings.catch_warnings():
                warnings.filterwarnings("ignore", "Sending large graph")  # scattered data would die with its worker
                future = self.client.submit(_remote, __version__, _Opaque(call), pure=False)
            return future.result()
        except AncrageError:
            raise
        except Exception as error:  # whatever went wrong, on whichever machine
            key = "workers.no_result_resume" if self.folder else "workers.no_result"
            raise AncrageError(message(key, problem=f"{type(error).__name__}: {error}")) from None

    def discard_parts(self) -> None:
        if self.folder and self.folder.is_dir():
            for part in [*self.folder.glob("part-*.arrows"), *self.folder.glob(".ancrage-*.tmp")]:
                part.unlink()
            with contextlib.suppress(OSError):
                self.folder.rmdir()

    def close(self) -> None:
        if self.client:
            self.client.close()


def _security(distributed: Any, address: str) -> Any:
    """Returns Dask's security settings, and refuses an encrypted address for which they name no certificates."""
    try:
        security = distributed.Security()
        has_certificates = security.get_connection_args("client")["ssl_context"] is not None
    except (OSError, ValueError) as error:
        raise AncrageError(message("workers.bad_certificates", problem=str(error))) from None
    if address.startswith(("tls://", "wss://")) and not has_certificates:
        raise AncrageError(message("workers.needs_certificates", address=address))
    return security


def _finished(part: Path, rows: int) -> Batch | None:
    """Returns the results that an earlier run left in a part, if they are whole."""
    try:
        results = unpack(part.read_bytes())
    except (OSError, ValueError, pa.ArrowException):
        return None
    return results if len(results) == rows else None


class _Opaque:
    """Hides a call from Dask, which logs the arguments of a task that fails: a URI's credentials may be among them."""

    def __init__(self, call: bytes) -> None:
        self.call = call


def _remote(version: str, opaque: _Opaque) -> Any:
    if version != __version__:
        raise AncrageError(message("workers.other_version", theirs=__version__, ours=version))
    keep_freed_memory()  # Dask starts its workers with the opposite setting, which makes them several times slower
    return pickle.loads(opaque.call)()
