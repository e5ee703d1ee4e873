"""Running the pieces of a census on Dask, which does all the scheduling."""

from __future__ import annotations

import json
from collections.abc import Generator, Iterator
from contextlib import closing
from itertools import groupby

from distributed import Client, KilledWorker, as_completed

from . import _core
from ._progress import Meter, ShowProgress


def run_pieces(pieces: list[str]) -> list[str]:
    """One task: lines of text in and out, so workers need no files."""
    return [_core.run_piece(piece) for piece in pieces]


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
                    meter.count(done, total, "pieces")
            if killed is not None and done == done_before:
                raise killed
            pending = [] if killed is None else job.pending()


def _tasks(pieces: list[str]) -> Iterator[list[str]]:
    """Below genus 42 a piece is so quick that Dask's cost for a task would show, so they share."""
    for genus, group in groupby(pieces, lambda piece: json.loads(piece)["genus"]):
        alike, size = list(group), min(max(43 - genus, 1), 8)
        yield from (alike[start : start + size] for start in range(0, len(alike), size))


def _results(client: Client, pieces: list[str]) -> Generator[str | KilledWorker, None, None]:
    futures = client.map(run_pieces, list(_tasks(pieces)), pure=False)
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
