"""Running the pieces of a census on Dask, which does the scheduling while no worker is at fault."""

from __future__ import annotations

import json
import math
import os
import time
import warnings
from collections import deque
from collections.abc import Callable
from contextlib import closing
from dataclasses import dataclass, field
from itertools import groupby
from queue import Empty, SimpleQueue
from tempfile import TemporaryDirectory
from typing import Any, SupportsFloat

import distributed
from distributed import Client, Future, KilledWorker

from . import _core
from ._errors import InvalidError
from ._progress import Meter, ShowProgress

# A task may fail this often before the census gives up.
_ATTEMPTS = 3
# The time between looks at the clock, and at which workers there are.
_POLL_SECONDS = 0.1
# A result that takes longer than this to fetch was lost with its worker.
_FETCH_SECONDS = 5


def scratch_folder(last_genus: int) -> TemporaryDirectory[str]:
    """For a census that keeps nothing. Quick pieces are few, and a disk would slow them."""
    is_in_memory = last_genus < 45 and os.access("/dev/shm", os.W_OK)
    return TemporaryDirectory(prefix="kunz-census-", dir="/dev/shm" if is_in_memory else None)


def run_pending(
    job: _core.Census, client: Client, time_limit: SupportsFloat | None, progress: ShowProgress
) -> None:
    """Record in the job's folder every piece that it lacks."""
    seconds = math.inf if time_limit is None else float(time_limit)
    if not seconds >= 0:
        raise InvalidError(f"a time limit is a number of seconds from 0 up, not {seconds}")
    deadline = time.monotonic() + seconds
    pending = job.pending()
    done, total = 0, len(pending)
    if not pending:
        return
    with closing(Meter(progress)) as meter, closing(_Driver(client)) as driver:
        driver.add(pending)
        while done < total:
            if time.monotonic() >= deadline:
                raise TimeoutError(f"the time limit was reached after {done} of {total} pieces")
            for result in driver.next_results():
                job.record(result)
                done += 1
                meter.show({"done": done, "total": total, "unit": "pieces"})


def _remote_functions() -> tuple[Callable[[], str], Callable[[list[str]], list[str]]]:
    """What workers run. Dask sends local functions whole, so one without kunz can say so."""
    wanted = _core.VERSION

    def mismatch() -> str:
        try:
            import kunz
        except ImportError as error:
            return f"has no kunz ({error})"
        found = kunz.__version__
        return "" if found == wanted else f"has kunz {found}, and the driver has {wanted}"

    def run_pieces(pieces: list[str]) -> list[str]:
        """Lines of text in and out, so workers need no files."""
        try:
            if fault := mismatch():
                raise RuntimeError(f"the worker {fault}")
            import kunz

            return [kunz._core.run_piece(piece) for piece in pieces]
        except Exception as error:
            vars(error)["worker"] = distributed.get_worker().address
            raise

    return mismatch, run_pieces


def _genus(piece: str) -> int:
    """The genus of a piece; or for one of a Frobenius number, a genus that is about as large."""
    place = json.loads(piece)
    return int(place["genus"] if "genus" in place else 2 * place["frobenius"] // 3)


def _batches(pieces: list[str], threads: int) -> list[list[str]]:
    """The pieces of each task, the largest tasks first.

    Below genus 45 a piece is so quick that Dask's cost for a task would show, so up to a second's
    worth share one. The last tasks are smaller, so that the workers finish together.
    """
    batches = []
    for genus, group in groupby(pieces, _genus):
        left, size = list(group), 1 << min(max((46 - genus) // 2, 0), 5)
        least = max(size // 8, 1)
        while left:
            while size > least and 2 * threads * size > len(left):
                size //= 2
            batches.append(left[-size:])
            del left[-size:]
    return sorted(batches, key=len, reverse=True)


@dataclass
class _Task:
    pieces: list[str]
    failed_on: list[str] = field(default_factory=list)
    killed_at: int | None = None
    """How many tasks had finished when Dask last gave up on this one."""


class _Driver:
    """Hands tasks to Dask, and keeps them from the workers that are at fault.

    Dask can hold a task to some workers, but cannot bar it from one. So while a worker is at fault,
    tasks go out a few at a time, and workers that come later still get their share.
    """

    def __init__(self, client: Client) -> None:
        self._client = client
        self._mismatch, self._run_pieces = _remote_functions()
        self._waiting: deque[_Task] = deque()
        self._running: dict[Future[Any], _Task] = {}
        self._held_to: dict[Future[Any], set[str]] = {}
        self._ended: SimpleQueue[Future[Any]] = SimpleQueue()
        self._finished = 0
        self._threads: dict[str, int] = {}
        self._next_look = 0.0
        # The workers with another kunz or none, and why; and those on which a task has failed.
        self._unfit: dict[str, str] = {}
        self._suspects: set[str] = set()

    def add(self, pieces: list[str]) -> None:
        self._look_at_workers()
        self._check_versions(set(self._threads))
        self._waiting.extend(map(_Task, _batches(pieces, max(sum(self._threads.values()), 2))))

    def next_results(self) -> list[str]:
        """Those of a task that has ended, or after a moment none."""
        if self._waiting or self._held_to:
            self._look_at_workers()
            self._hand_out()
        try:
            future = self._ended.get(timeout=_POLL_SECONDS)
        except Empty:
            return []
        if future not in self._running:
            return []
        try:
            results: list[str] = future.result(timeout=_FETCH_SECONDS)
        except Exception as error:
            if future.status == "error":
                self._try_again(self._withdraw(future), error)
            elif isinstance(error, distributed.TimeoutError):
                future.add_done_callback(self._ended.put)
            else:
                raise
            return []
        self._withdraw(future)
        self._finished += 1
        return results

    def close(self) -> None:
        """A traceback keeps the futures alive, and the cluster would go on with them."""
        for future in list(self._running):
            self._withdraw(future)

    def _withdraw(self, future: Future[Any]) -> _Task:
        self._held_to.pop(future, None)
        task = self._running.pop(future)
        future.release()
        return task

    def _look_at_workers(self) -> None:
        if time.monotonic() < self._next_look:
            return
        self._threads = self._client.nthreads()
        self._next_look = time.monotonic() + _POLL_SECONDS
        for future, workers in list(self._held_to.items()):
            if workers.isdisjoint(self._threads):
                self._waiting.append(self._withdraw(future))

    def _check_versions(self, workers: set[str]) -> None:
        if not workers:
            return
        faults = self._client.run(self._mismatch, workers=list(workers), on_error="ignore")
        for worker, fault in faults.items():
            if fault:
                self._unfit[worker] = message = f"the worker {worker} {fault}"
                warnings.warn(f"{message}; it gets no work", RuntimeWarning, stacklevel=1)

    def _hand_out(self) -> None:
        present = set(self._threads)
        fit = present - self._unfit.keys()
        if present and not fit:
            faults = "; ".join(self._unfit[worker] for worker in sorted(present))
            raise RuntimeError(f"no worker can run the census: {faults}")
        trusted = fit - self._suspects
        if trusted == present:
            for _, tasks in groupby(self._waiting, lambda task: len(task.pieces)):
                self._submit(list(tasks), None)
            self._waiting.clear()
        room = 2 * sum(self._threads[worker] for worker in fit)
        while self._waiting and len(self._held_to) < room:
            task = self._waiting.popleft()
            self._submit([task], trusted or fit - set(task.failed_on) or fit)

    def _submit(self, tasks: list[_Task], workers: set[str] | None) -> None:
        futures = self._client.map(
            self._run_pieces,
            [task.pieces for task in tasks],
            pure=False,
            priority=len(tasks[0].pieces),
            workers=None if workers is None else list(workers),
        )
        for future, task in zip(futures, tasks, strict=True):
            self._running[future] = task
            if workers is not None:
                self._held_to[future] = workers
            future.add_done_callback(self._ended.put)

    def _try_again(self, task: _Task, error: Exception) -> None:
        if isinstance(error, KilledWorker):
            # Dask gives up on a task after a few workers have died under it, which is to be
            # expected where jobs have a time limit. So go on, as long as that gains anything.
            if task.killed_at == self._finished:
                raise error
            task.killed_at = self._finished
        elif self._blame(worker := getattr(error, "worker", ""), error):
            task.failed_on.append(worker)
            if len(task.failed_on) == _ATTEMPTS:
                raise error
        self._waiting.appendleft(task)

    def _blame(self, worker: str, error: Exception) -> bool:
        """Take note of a worker's error, and say whether it counts against the task."""
        if worker and worker not in self._suspects:
            self._suspects.add(worker)
            self._next_look = 0.0
            self._look_at_workers()
            self._check_versions({worker} & self._threads.keys())
            if worker not in self._unfit:
                message = f"the worker {worker} raised {error!r}; its pieces are tried again"
                warnings.warn(message, RuntimeWarning, stacklevel=1)
        return worker not in self._unfit
