"""How worker processes end, and what a cluster that cannot be used is told."""

import errno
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
import pyarrow.parquet as pq
import pytest

import ancrage
from ancrage._batch.evaluate_batch import compute
from ancrage._batch.workers import forking, mailbox
from ancrage._batch.workers.process_pool import Pool
from ancrage._batch.workers.processes import head_start, signals_held_back
from ancrage._batch.workers.worker import pickle_plan
from ancrage._reading.formats import source
from ancrage._reading.options import Options
from ancrage._reading.prepare import prepare
from helpers.cases import HANGER_CONE, write_case
from helpers.tables import BASE, plates

posix = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals")
linux = pytest.mark.skipif(sys.platform != "linux", reason="only Linux forks")
either_start = pytest.mark.parametrize("forks", [True, False])

# The command line, made to wait at the moment that the test chooses.
PROGRAM = """
import threading, time
from ancrage._batch.workers.process_pool import Pool
from ancrage._cli import main

def results(pool, job, batches):
    if {has_started}:
        pool._executor.submit(int).result()
    print(pool.workers, flush=True)
    for _ in range(1000):  # a signal that comes just before a sleep does not end it
        time.sleep(0.1)

if not {forks}:
    threading.Thread(target=time.sleep, args=[100], daemon=True).start()
Pool.results = results
main()
"""


def waiting_run(folder, has_started, forks):
    (folder / "in.csv").write_text("N_Ed\n1\n")
    options = ["batch", "in.csv", "--base", write_case(folder), "--workers", "2", "--out", "out.csv"]
    line = [sys.executable, "-c", PROGRAM.format(has_started=has_started, forks=forks), *options]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    # A job in the background inherits an ignored Ctrl-C.
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    run = subprocess.Popen(line, cwd=folder, start_new_session=True, **pipes)
    signal.signal(signal.SIGINT, previous)
    assert run.stdout.readline() == "1\n"
    return run


@posix
@either_start
def test_ctrl_c_prints_one_line_while_a_worker_is_still_starting(tmp_path, forks):
    run = waiting_run(tmp_path, has_started=False, forks=forks)
    os.killpg(run.pid, signal.SIGINT)  # as a terminal does, to the workers too
    _, errors = run.communicate(timeout=60)
    assert (len(errors.splitlines()), run.returncode) == (1, 130), errors
    assert not (tmp_path / "out.csv").exists()


@posix
def test_ctrl_c_is_not_lost_while_the_workers_are_started():
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        with pytest.raises(KeyboardInterrupt), signals_held_back():
            signal.raise_signal(signal.SIGINT)
    finally:
        signal.signal(signal.SIGINT, previous)


@posix
@either_start
def test_workers_end_with_a_parent_that_is_killed(tmp_path, forks):
    run = waiting_run(tmp_path, has_started=True, forks=forks)
    run.kill()
    output, _ = run.communicate(timeout=60)  # the pipes close only when the last process that holds them has ended
    assert output == ""


@posix
@either_start
@pytest.mark.parametrize("name", ["SIGTERM", "SIGHUP"])
def test_a_request_to_stop_all_the_processes_prints_one_line(tmp_path, forks, name):
    run = waiting_run(tmp_path, has_started=True, forks=forks)
    os.killpg(run.pid, getattr(signal, name))
    _, errors = run.communicate(timeout=60)
    assert (len(errors.splitlines()), run.returncode) == (1, 130), errors


def command_on_parquet(folder, table, preamble, *options):
    """Runs the command on batches of 100 rows, after some lines of Python, and returns the finished process."""
    pq.write_table(table, folder / "in.parquet")
    program = f"from ancrage._reading.formats import source\nsource.BATCH_ROWS = 100\n{preamble}\n"
    program += "from ancrage._cli import main\nmain()"
    line = [sys.executable, "-c", program, "batch", "in.parquet", "--base", write_case(folder), "--out", "out.parquet"]
    return subprocess.run([*line, *options], cwd=folder, capture_output=True, text=True, timeout=100, check=False)


# Replaces the computation in every process that is a fork of this one. A fresh worker would not have it.
IN_FORKS = """
import os
from ancrage._batch.workers import mailbox, worker
usual = mailbox.compute
def compute(job, rows):
    {action}
    return usual(job, rows)
os.register_at_fork(after_in_child=lambda: [setattr(each, "compute", compute) for each in (mailbox, worker)])
"""


@linux
@pytest.mark.parametrize("room", [1 << 28, 100], ids=["shared memory", "pipes"])
def test_forked_workers_give_what_one_process_gives(tmp_path, room):
    table, mark = plates(1000), IN_FORKS.format(action="open('forked', 'w').close()")
    run = command_on_parquet(tmp_path, table, f"{mark}mailbox._INHERITED_SIZE = {room}", "--workers", "3")
    assert (run.stderr, (tmp_path / "forked").exists()) == ("", True)
    forked = pq.read_table(tmp_path / "out.parquet")
    command_on_parquet(tmp_path, table, "", "--workers", "1")
    assert forked.equals(pq.read_table(tmp_path / "out.parquet"))


@linux
def test_a_forked_worker_that_dies_leaves_no_output(tmp_path):
    run = command_on_parquet(
        tmp_path, plates(1000), IN_FORKS.format(action="os.kill(os.getpid(), 9)"), "--workers", "3"
    )
    assert (len(run.stderr.splitlines()), run.returncode) == (1, 2), run.stderr
    assert not [path for path in tmp_path.iterdir() if "out" in path.name or path.suffix == ".tmp"]


def test_a_users_program_is_never_forked(monkeypatch):
    monkeypatch.setattr(forking.threading, "active_count", lambda: 1)
    assert not forking.may_fork()
    with forking.forking_allowed():
        assert forking.may_fork() == (sys.platform == "linux")
    assert not forking.may_fork()


def test_a_parquet_file_of_numbers_and_words_needs_none_of_arrows_kernels(tmp_path):
    table = pa.table({"N_Ed": [10.0] * 300, "concrete": ["C25/30", "C30/37"] * 150})
    at_exit = "import atexit, sys; atexit.register(lambda: print('pyarrow.compute' in sys.modules))"
    run = command_on_parquet(tmp_path, table, at_exit)
    assert (run.returncode, run.stdout.split()[-1]) == (0, "False")


@linux
def test_a_write_that_fails_on_its_way_to_the_disk_leaves_no_output(tmp_path, monkeypatch):
    """Linux reports such a failure to one flush only, which may be an early one."""
    failures, usual = [OSError(errno.EIO, "")], os.fsync

    def fsync(file):
        if failures:
            raise failures.pop()
        usual(file)

    monkeypatch.setattr(os, "fsync", fsync)
    with pytest.raises(ancrage.AncrageError, match="Input/output error"):
        ancrage.batch(plates(10), tmp_path / "out.parquet", base=BASE)
    assert list(tmp_path.iterdir()) == []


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
