"""Running the pieces of a census on Dask, which does all the scheduling."""

from __future__ import annotations

from collections.abc import Generator
from contextlib import closing

from distributed import Client, KilledWorker, as_completed

from . import _core
from ._progress import Meter, ShowProgress


def run_piece(piece: str) -> str:
    """One task: a line of text in and a line out, so workers need no files."""
    return _core.run_piece(piece)


def run_pending(job: _core.Census, client: Client, progress: ShowProgress) -> None:
    """Record in the job's folder every piece that it lacks."""
    pending = job.pending()
    done, total = 0, len(pending)
    with closing(Meter(progress)) as meter:
        while pending:
            # Dask gives up on a task after a few workers have died under it, which is to be
            # expected where jobs have a time limit. So try again, as long as that gains anything.
            killed: KilledWorker | None = None
            with closing(_results(client, pending)) as results:
                for result in results:
                    if isinstance(result, KilledWorker):
                        killed = result
                        continue
                    job.record(result)
                    done += 1
                    meter.count(done, total, "pieces")
            if killed is not None and total - done == len(pending):
                raise killed
            pending = [] if killed is None else job.pending()


def _results(client: Client, pieces: list[str]) -> Generator[str | KilledWorker, None, None]:
    futures = client.map(run_piece, pieces, pure=False)
    try:
        for batch in as_completed(futures).batches():
            for future in batch:
                try:
                    yield future.result()
                except KilledWorker as killed:
                    yield killed
                future.release()
    finally:
        # A traceback keeps the futures alive, and the cluster would go on with them.
        for future in futures:
            future.release()
