"""The census on a real Dask scheduler, with worker processes on loopback."""

import json
import os
import signal
import subprocess
import sys
import time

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
