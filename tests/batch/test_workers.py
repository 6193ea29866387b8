"""How worker processes end, and what a cluster that cannot be used is told."""

import multiprocessing
import os
import pickle
import signal
import subprocess
import sys
import zlib
from contextlib import closing
from multiprocessing.shared_memory import SharedMemory
from types import SimpleNamespace

import pyarrow as pa
import pytest

import ancrage
from ancrage._batch.evaluate_batch import compute
from ancrage._batch.workers import mailbox
from ancrage._batch.workers.process_pool import Pool
from ancrage._batch.workers.processes import ctrl_c_held_back, head_start
from ancrage._batch.workers.worker import pickle_plan
from ancrage._reading.formats import source
from ancrage._reading.options import Options
from ancrage._reading.prepare import prepare
from helpers.cases import HANGER_CONE, write_case
from helpers.tables import BASE, plates

posix = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals")

# The command line, made to wait at the moment that the test chooses.
PROGRAM = """
import time
from ancrage._batch.workers.process_pool import Pool
from ancrage._cli import main

def results(pool, job, batches):
    if {has_started}:
        pool._executor.submit(int).result()
    print(pool.workers, flush=True)
    for _ in range(1000):  # a signal that comes just before a sleep does not end it
        time.sleep(0.1)

Pool.results = results
main()
"""


def waiting_run(folder, has_started):
    (folder / "in.csv").write_text("N_Ed\n1\n")
    options = ["batch", "in.csv", "--base", write_case(folder), "--workers", "2", "--out", "out.csv"]
    line = [sys.executable, "-c", PROGRAM.format(has_started=has_started), *options]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    # A job in the background inherits an ignored Ctrl-C.
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    run = subprocess.Popen(line, cwd=folder, start_new_session=True, **pipes)
    signal.signal(signal.SIGINT, previous)
    assert run.stdout.readline() == "1\n"
    return run


@posix
def test_ctrl_c_prints_one_line_while_a_worker_is_still_starting(tmp_path):
    run = waiting_run(tmp_path, has_started=False)
    os.killpg(run.pid, signal.SIGINT)  # as a terminal does, to the workers too
    _, errors = run.communicate(timeout=60)
    assert (len(errors.splitlines()), run.returncode) == (1, 130), errors
    assert not (tmp_path / "out.csv").exists()


@posix
def test_ctrl_c_is_not_lost_while_the_workers_are_started():
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        with pytest.raises(KeyboardInterrupt), ctrl_c_held_back():
            signal.raise_signal(signal.SIGINT)
    finally:
        signal.signal(signal.SIGINT, previous)


@posix
def test_workers_end_with_a_parent_that_is_killed(tmp_path):
    run = waiting_run(tmp_path, has_started=True)
    run.kill()
    output, _ = run.communicate(timeout=60)  # the pipes close only when the last process that holds them has ended
    assert output == ""


def test_a_worker_judges_an_archived_set_as_its_parent_does(monkeypatch):
    """Release 0.1.0 took the least load for a load, where later ones take it for round-off."""
    monkeypatch.setattr(source, "BATCH_ROWS", 1)
    table = pa.table({"N_Ed": [1e-8] * 3})
    results = ancrage.batch(table, base=BASE, rules="en-2018@1.0.0", workers=2)
    assert results["u_cone"].to_pylist() == pytest.approx([1e-8 / HANGER_CONE] * 3, abs=0, rel=1e-6)


def test_an_encrypted_scheduler_needs_certificates(tmp_path, monkeypatch):
    dask, distributed = pytest.importorskip("dask"), pytest.importorskip("distributed")
    monkeypatch.setattr(distributed, "Client", lambda *_, **__: pytest.fail("it must refuse before it connects"))
    options = {"base": BASE, "scheduler": "tls://scheduler.invalid:8786"}
    with pytest.raises(ancrage.AncrageError, match=r"needs certificates.*distributed\.comm\.tls\.ca-file"):
        ancrage.batch(plates(2), **options)
    lost = {f"distributed.comm.tls.{key}": str(tmp_path / "lost.pem") for key in ("ca-file", "client.cert")}
    with dask.config.set(lost), pytest.raises(ancrage.AncrageError, match="cannot be used"):
        ancrage.batch(plates(2), **options)


def test_the_command_can_start_its_workers_before_it_imports_arrow():
    program = "import sys, ancrage._cli.batch; print(*sys.modules)"
    modules = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, check=True).stdout.split()
    assert "ancrage._batch.workers.processes" in modules
    assert not {"numpy", "pyarrow"} & set(modules)


def test_a_pool_takes_over_the_workers_that_had_a_head_start():
    with head_start(1), closing(Pool()) as pool:
        early = {child.pid for child in multiprocessing.active_children()}
        pool.grow(2)
        assert pool._in_worker(os.getpid) in early


def results_in_a_worker():
    """Returns the results of batches of growing size, each computed by a worker, and those of this process."""
    table = pa.table({"N_Ed": [float(load) for load in range(-5, 4000)]})
    _, job = prepare(table, Options(base=BASE))
    (rows,) = table.to_batches()
    batches = [rows.slice(0, 2), rows.slice(2, 1000), rows.slice(1002)]
    with closing(Pool()) as pool:
        pool.grow(2)
        pool._idle.get()  # this process, which would otherwise take its share
        found = [results.to_pylist() for _, results in pool.results(job, batches)]
    return found, [compute(job, batch).to_pylist() for batch in batches]


def test_shared_memory_carries_rows_and_results_unchanged_and_is_freed(monkeypatch):
    names, new_block = [], mailbox._new_block

    def watched(size):
        block = new_block(size)
        names.append(block.name)
        return block

    monkeypatch.setattr(mailbox, "_new_block", watched)
    monkeypatch.setattr(mailbox, "_CELL", 1000)  # so that a later batch outgrows the first block
    found, expected = results_in_a_worker()
    assert found == expected
    assert len(names) > 1
    for name in names:
        with pytest.raises(FileNotFoundError):
            SharedMemory(name)


@pytest.mark.parametrize(("setting", "value"), [("_new_block", lambda size: None), ("_CELL", 0)])
def test_what_finds_no_room_in_shared_memory_goes_through_the_pipes(monkeypatch, setting, value):
    monkeypatch.setattr(mailbox, setting, value)
    monkeypatch.setattr(mailbox, "_ROOM_TO_GROW", 1)
    found, expected = results_in_a_worker()
    assert found == expected


def test_no_block_is_taken_from_a_shared_memory_that_is_nearly_full(monkeypatch, tmp_path):
    monkeypatch.setattr(mailbox, "_LINUX_FOLDER", tmp_path)
    monkeypatch.setattr(mailbox.shutil, "disk_usage", lambda _: SimpleNamespace(free=64_000_000))
    assert mailbox._new_block(60_000_000) is None


def test_a_job_carries_the_cached_pickles_of_its_rules():
    _, job = prepare(pa.table({"N_Ed": [1.0]}), Options(base=BASE, rules="en-2018"))
    (sent,) = job.usable
    pickled = zlib.decompress(pickle_plan(job))
    assert sent.rules.snapshot.models["fastening"] in pickled
    (received,) = pickle.loads(pickled).usable
    assert received.model is received.rules.planned("fastening")
    assert received.rules.stamps == sent.rules.stamps
    assert received.rules.snapshot is None  # without its journal, a worker must never write to the cache
