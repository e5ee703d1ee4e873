"""Running the pieces of a census on Dask, which does all the scheduling."""

from __future__ import annotations

import json
import os
from collections.abc import Generator
from contextlib import closing
from itertools import groupby
from tempfile import TemporaryDirectory

from distributed import Client, KilledWorker, as_completed

from . import _core
from ._progress import Meter, ShowProgress


def run_pieces(pieces: list[str]) -> list[str]:
    """One task: lines of text in and out, so workers need no files."""
    return [_core.run_piece(piece) for piece in pieces]


def scratch_folder(last_genus: int) -> TemporaryDirectory[str]:
    """For a census that keeps nothing. Quick pieces are few, and a disk would slow them."""
    is_in_memory = last_genus < 45 and os.access("/dev/shm", os.W_OK)
    return TemporaryDirectory(prefix="kunz-census-", dir="/dev/shm" if is_in_memory else None)


def run_pending(job: _core.Census, client: Client, progress: ShowProgress) -> None:
    """Record in the job's folder every piece that it lacks."""
    pending = job.pending()
    done, total = 0, len(pending)
    with closing(Meter(progress)) as meter:
        while pending:
            # Dask gives up on a task after a few workers have died under it, which is to be
            # expected where jobs have a time limit. So try again, as long as that gains anything.
            killed, done_before = None, done
            with closing(_results(client, pending)) as results:
                for result in results:
                    if isinstance(result, KilledWorker):
                        killed = result
                        continue
                    job.record(result)
                    done += 1
                    meter.show({"done": done, "total": total, "unit": "pieces"})
            if killed is not None and done == done_before:
                raise killed
            pending = [] if killed is None else job.pending()


def _tasks(pieces: list[str], threads: int) -> dict[int, list[list[str]]]:
    """The tasks, by their size.

    Below genus 45 a piece is so quick that Dask's cost for a task would show, so up to a second's
    worth share one. The last tasks are smaller, so that the workers finish together.
    """
    tasks: dict[int, list[list[str]]] = {}
    for genus, group in groupby(pieces, lambda piece: json.loads(piece)["genus"]):
        left, size = list(group), 1 << min(max((46 - genus) // 2, 0), 5)
        least = max(size // 8, 1)
        while left:
            while size > least and 2 * threads * size > len(left):
                size //= 2
            tasks.setdefault(size, []).append(left[-size:])
            del left[-size:]
    return tasks


def _results(client: Client, pieces: list[str]) -> Generator[str | KilledWorker, None, None]:
    threads = max(sum(client.nthreads().values()), 2)
    futures = [
        future
        for size, tasks in sorted(_tasks(pieces, threads).items(), reverse=True)
        for future in client.map(run_pieces, tasks, pure=False, priority=size)
    ]
    try:
        for future in as_completed(futures):
            try:
                yield from future.result()
            except KilledWorker as killed:
                yield killed
            future.release()
    finally:
        # A traceback keeps the futures alive, and the cluster would go on with them.
        for future in futures:
            future.release()
