"""This module hands rows to a worker process, and takes their results back, through shared memory.

Through loky's pipes, a batch is copied several times over, a few pages at a time. The pipes remain the way for
whatever finds no room in shared memory, of which a container may have little.
"""

import mmap
import shutil
import threading
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from multiprocessing.shared_memory import SharedMemory
from pathlib import Path
from typing import Any, NamedTuple, cast

import pyarrow as pa

from ancrage._batch.evaluate_batch import compute
from ancrage._batch.workers.worker import compute_packed, run_task
from ancrage._reading.formats.arrow_arrays import Batch, Schema, pack, packed_size, unpack, write_packed

InWorker = Callable[..., Any]  # runs a function in a worker, and returns its result

_LINUX_FOLDER = Path("/dev/shm")
_SPARE = 4  # times the size of a block that must be free there: Linux kills a process that writes to a full one
_CELL = 12  # bytes of room for each cell of the results, where a number takes 8
_ROOM_TO_GROW = 1.25  # a later batch may be a little larger than the first
_ALIGNMENT = 64  # bytes
_INHERITED_SIZE = 1 << 28  # bytes, of which only those in use take memory


class _InheritedBlock(NamedTuple):
    """Stands for a `SharedMemory` in forked workers. The system knows it by no name, so nothing can be left behind."""

    name: str
    size: int
    buf: memoryview


Block = SharedMemory | _InheritedBlock

_inherited: dict[str, _InheritedBlock] = {}


class Mailbox:
    """A mailbox is a block of memory that holds the pickled job, then one batch of rows, then their results."""

    def __init__(self, job: bytes, results: Schema, in_worker: InWorker) -> None:
        self._job, self._results, self._in_worker = job, results, in_worker
        self._block: SharedMemory | None = None
        self._is_closed = False
        self._in_use = threading.Lock()  # an interrupted run closes the mailbox while a thread may still be at work

    def compute(self, rows: Batch) -> Batch:
        """Returns the results that a worker computes for these rows."""
        start = _aligned(len(self._job))
        end = _aligned(start + packed_size(rows))
        with self._in_use:
            block = self._block_of(end + len(rows) * len(self._results) * _CELL)
            if block is None:
                return unpack(self._in_worker(compute_packed, self._job, pack(rows)))
            _write(rows, block, start)
            answer = self._in_worker(_compute_in_block, block.name, len(self._job), start, end)
            packed = answer if isinstance(answer, bytes) else bytes(_memory(block)[answer])
        return _with_empty_columns(unpack(packed), self._results)

    def _block_of(self, size: int) -> Block | None:
        if not self._is_closed and (self._block is None or self._block.size < size):
            self._free()
            self._block = _new_block(int(size * _ROOM_TO_GROW))
            if self._block:
                _memory(self._block)[: len(self._job)] = self._job
        return self._block

    def _free(self) -> None:
        block, self._block = self._block, None
        if block:
            block.unlink()
            block.close()

    def close(self) -> None:
        with self._in_use:
            self._is_closed = True
            self._free()


class InheritedMailbox(Mailbox):
    """This mailbox is made before its workers are forked, so its block cannot grow."""

    def __init__(self, job: bytes, results: Schema, in_worker: InWorker) -> None:
        super().__init__(job, results, in_worker)
        self._name = f"inherited {id(self)}"
        with suppress(OSError):
            memory = memoryview(mmap.mmap(-1, _INHERITED_SIZE))
            memory[: len(job)] = job
            _inherited[self._name] = _InheritedBlock(self._name, len(memory), memory)

    def _block_of(self, size: int) -> Block | None:
        return _inherited.get(self._name) if size <= _INHERITED_SIZE else None

    def _free(self) -> None:
        _inherited.pop(self._name, None)


def _new_block(size: int) -> SharedMemory | None:
    with suppress(OSError):
        if not _LINUX_FOLDER.is_dir() or shutil.disk_usage(_LINUX_FOLDER).free > _SPARE * size:
            return SharedMemory(create=True, size=size)
    return None


def _compute_in_block(name: str, job_size: int, start: int, end: int) -> slice | bytes:
    """Runs in a worker. It returns where it has put the results, or the results themselves if they do not fit."""
    block, job = _opened(name, job_size)
    results = _without_empty_columns(run_task(compute, job, unpack(pa.py_buffer(_memory(block)[start:end]))))
    size = packed_size(results)
    if end + size > block.size:
        return pack(results)
    _write(results, block, end)
    return slice(end, end + size)


@cache
def _opened(name: str, job_size: int) -> tuple[Block, bytes]:
    """Returns a block and its job. A worker keeps both until it ends, with its run."""
    block = _inherited.get(name) or SharedMemory(name)
    return block, bytes(_memory(block)[:job_size])


def _memory(block: Block) -> memoryview:
    return cast(memoryview, block.buf)


def _write(batch: Batch, block: Block, start: int) -> None:
    write_packed(batch, pa.FixedSizeBufferWriter(pa.py_buffer(_memory(block)[start:])))


def _aligned(offset: int) -> int:
    return offset + -offset % _ALIGNMENT


def _without_empty_columns(results: Batch) -> Batch:
    """Most checks apply to no row of a batch, and their nulls would take as much room as numbers."""
    return results.select([number for number, column in enumerate(results.columns) if column.null_count < len(results)])


def _with_empty_columns(results: Batch, schema: Schema) -> Batch:
    nulls = cache(lambda kind: pa.nulls(len(results), kind))
    sent = set(results.schema.names)
    columns = [results.column(field.name) if field.name in sent else nulls(field.type) for field in schema]
    return pa.RecordBatch.from_arrays(columns, schema=schema.with_metadata(results.schema.metadata))
