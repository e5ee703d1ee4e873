"""Measures the census of genus 36 on two Dask workers, against the command on two threads."""

import json
import statistics
import sys
import time

from harness import Report, duration, run_once
from python_calls import with_the_package

GENUS = 36
ROUNDS = 3


def on_dask(classical: bool) -> tuple[float, dict[str, int]]:
    """The time and the totals. Idle workers use CPU, so they live for this run alone."""
    from distributed import Client, LocalCluster

    import kunz

    cluster = LocalCluster(
        host="127.0.0.1", n_workers=2, threads_per_worker=1, dashboard_address=None
    )
    with cluster, Client(cluster) as client:
        start = time.perf_counter()
        tally = kunz.census(GENUS, classical=classical, client=client, progress=False)
        seconds = time.perf_counter() - start
    return seconds, {str(size): count for size, count in tally.minimum.items()}


def compare(report: Report) -> None:
    note = f"The median of {ROUNDS} runs of each, in turn. Starting the workers is not counted."
    report.table(f"The census of genus {GENUS}", note, "Kind", "`--threads 2`", "Dask", "Ratio")
    command = [sys.executable, "-m", "kunz", "census", "--genus", str(GENUS), "--threads", "2"]
    for kind, flags in [("m-irreducible", []), ("classical", ["--classical"])]:
        alone, shared, faults = [], [], []
        for _ in range(ROUNDS):
            run = run_once([*command, "--format", "json", *flags], 600)
            seconds, minimum = on_dask(classical=bool(flags))
            alone.append(run.seconds)
            shared.append(seconds)
            if run.failure() or json.loads(run.output)["minimum"] != minimum:
                faults = [run.failure() or "different totals"]
        threads, workers = statistics.median(alone), statistics.median(shared)
        faults.append("over 1.15" if workers > 1.15 * threads else "")
        cells = (duration(threads), duration(workers), f"{workers / threads:.2f}")
        report.row(kind, *cells, faults=faults)


if __name__ == "__main__":
    with_the_package(__doc__, "[cluster]")
    report = Report()
    compare(report)
    report.finish()
