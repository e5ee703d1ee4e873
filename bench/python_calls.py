"""Measures the Python package: the cost of a small call, and the delay after Ctrl-C."""

import argparse
import json
import os
import signal
import statistics
import sys
import threading
import time
from collections.abc import Callable

from harness import BENCH, ROOT, Report, duration, python_with


def with_the_package(description: str | None, extras: str = "") -> None:
    """Starts this script again in an environment into which the package is freshly built."""
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("--installed", action="store_true", help="use this Python's own kunz")
    if not parser.parse_args().installed:
        python = python_with(f"{ROOT}{extras}")
        os.execv(python, [python, sys.argv[0], "--installed"])


def small_calls(report: Report) -> None:
    import kunz

    family = [S.generators for S in kunz.semigroups(genus=20)]
    note = f"The mean over all {len(family):,}, from lists of generators; the median of 5 rounds."
    report.table("Building and decomposing a semigroup of genus 20", note, "Kind", "Time")
    for classical in (False, True):
        rounds = []
        for _ in range(5):
            start = time.perf_counter()
            sizes = [len(kunz.NumericalSemigroup(row).decompose(classical)) for row in family]
            rounds.append((time.perf_counter() - start) / len(family))
        tally = kunz.census(20, classical=classical)
        is_right = all(sizes.count(size) == count for size, count in tally.minimum.items())
        seconds = statistics.median(rounds)
        faults = ["over 20 µs" if seconds > 20e-6 else "", "" if is_right else "wrong sizes"]
        report.row(tally.kind, duration(seconds), faults=faults)


def delay_after_ctrl_c(work: Callable[[], object], after: float) -> float | None:
    """Nothing, if the work ends first."""
    timer = threading.Timer(after, os.kill, (os.getpid(), signal.SIGINT))
    due = time.perf_counter() + after
    timer.start()
    try:
        work()
        timer.cancel()
    except KeyboardInterrupt:
        return time.perf_counter() - due
    return None


def interruptions(report: Report) -> None:
    import kunz

    rows = map(json.loads, (BENCH / "instances.jsonl").read_text().splitlines())
    hard = kunz.NumericalSemigroup(max(rows, key=lambda r: r["upper"] - r["lower"])["semigroup"])
    works: dict[str, Callable[[], object]] = {
        "decompose": lambda: hard.decompose(classical=True),
        "lengths": lambda: hard.lengths(classical=True),
        "list": lambda: sum(1 for _ in kunz.semigroups(genus=60)),
        "count": lambda: kunz.semigroups(genus=70).count(),
        "census": lambda: kunz.census(60),
        "multiplicity 10⁷": lambda: kunz.NumericalSemigroup(range(9_999_000, 10**7, 47)).type,
    }
    note = "From when SIGINT is due, 0.3 s into the work, to KeyboardInterrupt."
    report.table("Ctrl-C", note, "Work", "Delay")
    for name, work in works.items():
        delay = delay_after_ctrl_c(work, 0.3)
        if delay is None:
            report.row(name, "", faults=["ended before the signal"])
        else:
            report.row(name, duration(delay), faults=["over 500 ms" if delay > 0.5 else ""])


if __name__ == "__main__":
    with_the_package(__doc__)
    report = Report()
    small_calls(report)
    interruptions(report)
    report.finish()
