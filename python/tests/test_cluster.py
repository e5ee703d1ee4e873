"""The census on a real Dask scheduler, with worker processes on loopback."""

import json
import os
import signal
import subprocess
import sys
import time
from contextlib import ExitStack, contextmanager

import pytest
from distributed import Client, LocalCluster

import kunz

GENUS = 30
JOB = {"genus": GENUS, "classical": True}


@pytest.fixture(scope="module")
def client():
    options = {"n_workers": 2, "threads_per_worker": 1, "dashboard_address": None}
    with LocalCluster(host="127.0.0.1", **options) as cluster, Client(cluster) as client:
        yield client


@pytest.fixture(scope="module")
def expected(cases):
    tally = kunz.census(**JOB)
    case = next(case for case in cases("census") if case["genus"] == GENUS)
    assert {str(size): count for size, count in tally.minimum.items()} == case["classical"]
    return tally


def pieces(folder):
    return {file.name: file.stat().st_ino for file in folder.glob("genus-*.json")}


def test_every_option_gives_what_one_machine_does(client):
    for job in [
        {"genus": range(0, 13), "lengths": True, "classical": True},
        {"genus": 18, "multiplicity": 7},
        {"genus": 18, "shard": (2, 3)},
    ]:
        assert kunz.census(client=client, **job) == kunz.census(**job)


def test_workers_need_not_see_the_folder(client, tmp_path, monkeypatch):
    # The workers were started elsewhere, so this relative path means another place to them.
    monkeypatch.chdir(tmp_path)
    reports = []
    tally = kunz.census(16, client=client, out="only-here", progress=reports.append)
    assert not any(client.run(os.path.exists, "only-here").values())
    assert reports[-1].done == reports[-1].total == len(pieces(tmp_path / "only-here"))
    command = ["-m", "kunz", "census", "--genus", "16", "--out", "only-here", "--format", "json"]
    before = pieces(tmp_path / "only-here")
    printed = subprocess.run([sys.executable, *command], capture_output=True, check=True).stdout
    assert json.loads(printed)["count"] == tally.count == 4806
    assert pieces(tmp_path / "only-here") == before


def test_a_worker_is_killed(client, expected, tmp_path):
    client.wait_for_workers(2)
    victims = list(client.run(os.getpid).values())[:1]
    reports = []

    def kill_once(progress):
        reports.append(progress)
        if victims and progress.done == 5:
            os.kill(victims.pop(), signal.SIGKILL)

    assert kunz.census(client=client, out=tmp_path, progress=kill_once, **JOB) == expected
    # Every piece came from the cluster, and none from the driver making up for it.
    assert not victims and len(reports) >= len(pieces(tmp_path))


def test_the_driver_is_killed_and_started_again(client, expected, tmp_path):
    driver = f"""
import sys, time, distributed, kunz
hang = lambda progress: time.sleep(600 if progress.done == 20 else 0)
kunz.census(client=distributed.Client(sys.argv[1]), out=sys.argv[2], progress=hang, **{JOB})
"""
    with subprocess.Popen(
        [sys.executable, "-c", driver, client.scheduler.address, tmp_path]
    ) as run:
        try:
            while len(pieces(tmp_path)) < 20:
                assert run.poll() is None
                time.sleep(0.01)
        finally:
            run.kill()
    before, reports = pieces(tmp_path), []
    assert kunz.census(client=client, out=tmp_path, progress=reports.append, **JOB) == expected
    after = pieces(tmp_path)
    assert before.items() < after.items() and reports[0].total == len(after) - len(before)


def test_an_interrupted_driver_leaves_no_tasks(client):
    def interrupt(progress):
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt) as still_holds_the_futures:
        kunz.census(GENUS, client=client, progress=interrupt)
    give_up = time.monotonic() + 60
    while client.run_on_scheduler(lambda dask_scheduler: len(dask_scheduler.tasks)):
        assert time.monotonic() < give_up, still_holds_the_futures
        time.sleep(0.05)


def test_pieces_that_dask_gives_up_on_are_tried_again(client, expected):
    def allow(failures, dask_scheduler):
        dask_scheduler.allowed_failures = failures

    client.wait_for_workers(2)
    victims = list(client.run(os.getpid).values())[:1]
    reports = []

    def kill_once(progress):
        reports.append(progress)
        if victims:
            os.kill(victims.pop(), signal.SIGKILL)

    client.run_on_scheduler(allow, 0)
    try:
        assert kunz.census(client=client, progress=kill_once, **JOB) == expected
    finally:
        client.run_on_scheduler(allow, 3)
    assert max(report.done or 0 for report in reports) == reports[0].total


@contextmanager
def broken(client, count, statement):
    """Runs a statement on some workers, and undoes it afterwards."""
    client.wait_for_workers(2)
    workers = sorted(client.nthreads())[:count]
    prelude = "import sys, kunz; sys.kept = kunz, kunz.__version__, kunz._core.run_piece; "
    client.run(exec, prelude + statement, {}, workers=workers)
    try:
        yield workers
    finally:
        undo = "import sys; k = sys.modules['kunz'] = sys.kept[0]; "
        undo += "_, k.__version__, k._core.run_piece = sys.kept"
        client.run(exec, undo, {}, workers=workers)


UNFIT = [("kunz.__version__ = '0.0.1'", "kunz 0.0.1"), ("sys.modules['kunz'] = None", "no kunz")]
FAILING = "kunz._core.run_piece = lambda piece: 1 // 0"


@pytest.mark.parametrize(("statement", "fault"), UNFIT)
def test_an_unfit_worker_is_named_before_work_starts(client, statement, fault):
    with broken(client, 1, statement) as [worker], pytest.warns(RuntimeWarning) as caught:
        warned = []
        tally = kunz.census(20, client=client, progress=lambda _: warned.append(len(caught)))
    assert tally == kunz.census(20) and warned[0] > 0
    assert any(f"{worker} has {fault}" in str(warning.message) for warning in caught)
    with broken(client, 2, statement), pytest.warns(), pytest.raises(RuntimeError, match=fault):
        kunz.census(20, client=client)


def test_a_worker_that_turns_out_unfit_later_is_named(client):
    with ExitStack() as cleanup, pytest.warns(RuntimeWarning, match="has kunz 0.0.1"):
        statements = [UNFIT[0][0]]

        def spoil_once(progress):
            if statements:
                cleanup.enter_context(broken(client, 1, statements.pop()))

        assert kunz.census(GENUS, client=client, progress=spoil_once).count == 5646773


def test_a_piece_that_fails_is_tried_on_another_worker(client):
    with broken(client, 1, FAILING) as [worker], pytest.warns(RuntimeWarning, match=worker):
        assert kunz.census(24, client=client) == kunz.census(24)


def test_a_piece_that_fails_everywhere_ends_the_census(client):
    with broken(client, 2, FAILING), pytest.warns(), pytest.raises(ZeroDivisionError):
        kunz.census(20, client=client)


def test_the_time_limit_keeps_the_finished_pieces(client, tmp_path):
    with pytest.raises(TimeoutError) as stop:
        kunz.census(range(38), client=client, out=tmp_path, time_limit=1)
    assert f"after {len(pieces(tmp_path))} of " in str(stop.value)
