"""This module is what a worker runs, be it a process on this machine or a member of a cluster."""

import io
import pickle
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import lru_cache
from typing import Any

from ancrage._batch.evaluate_batch import compute
from ancrage._interpreter.graph.model import Model
from ancrage._interpreter.rule_sets.rule_set import RuleSet
from ancrage._reading.formats.arrow_arrays import pack, unpack
from ancrage._reading.job import Job

_inherited: dict[bytes, object] = {}  # the plans that a forked worker finds in its memory


@contextmanager
def left_to_forks(plan: object) -> Iterator[bytes]:
    """Yields what a task carries in place of the pickled plan, to a worker that is forked meanwhile."""
    key = b"inherited %d" % id(plan)
    _inherited[key] = plan
    try:
        yield key
    finally:
        del _inherited[key]


def pickle_plan(plan: object, for_network: bool = False) -> bytes:
    """Returns a job or a plan as each task carries it. Compression makes its rules a fifth of their size."""
    file = io.BytesIO()
    # A worker unpacks any archive that the cached pickles name, which is not asked of a cluster.
    pickler = _JobPickler if isinstance(plan, Job) and not for_network else pickle.Pickler
    pickler(file, pickle.HIGHEST_PROTOCOL).dump(plan)
    return zlib.compress(file.getvalue(), 6 if for_network else 0)


class _JobPickler(pickle.Pickler):
    """Passes on a cached rule set as the cache pickled it, since pickling it again would hold up the first row."""

    def __init__(self, file: io.BytesIO, protocol: int) -> None:
        super().__init__(file, protocol)
        self.owners: dict[Model, RuleSet] = {}

    def reducer_override(self, value: object) -> Any:
        """Returns how to rebuild a cached set, or a model of one that came earlier in the job."""
        if type(value) is RuleSet and (pieces := value.stored_pieces()):
            _, models = pieces
            self.owners |= {value.planned(name): value for name in models}
            return RuleSet.from_pieces, pieces
        if isinstance(value, Model) and value in self.owners:
            return RuleSet.planned, (self.owners[value], value.name)
        return NotImplemented


def compute_packed(job: bytes, rows: bytes, compression: str | None = None) -> bytes:
    """Returns the packed results of packed rows. Each call brings its pickled job, so any worker can take it."""
    return pack(compute(_unpickled(job), unpack(rows)), compression)


def run_task(work: Callable[[Any, Any], Any], plan: bytes, task: object) -> Any:
    """Returns the result of one task. Each call brings its pickled plan, so any worker can take it."""
    return work(_unpickled(plan), task)


@lru_cache(maxsize=2)
def _unpickled(pickled: bytes) -> Any:
    return _inherited.get(pickled) or pickle.loads(zlib.decompress(pickled))
