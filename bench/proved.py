"""Plots the share of seeded rows that are proved against time, for kunz and for HiGHS.

    python3 bench/proved.py [--time-limit SECONDS] [--rows N] [--output FILE]

Each run has one thread, and each core has one run. HiGHS gets the maximal classes for nothing, if
peer_highs.py can list them within the time limit. It also prints a Markdown table.
"""

import argparse
import json
import os
import random
import subprocess
import sys
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from functools import partial

from harness import BENCH, ROOT, Report, kunz, run_once
from instances import Row, generate
from peers import highs_python, with_highs
from search_sections import answer, decompose

# For each family, its title and a row's name.
FAMILIES: dict[str, Callable[[Callable[[int, int], int]], str]] = {
    "Combs, m to 300": lambda pick: f"comb-{pick(40, 300)}x{pick(3, 15)}",
    "Tailed, m to 300": lambda pick: f"tailed-{pick(40, 300)}-{pick(2, 9)}-{pick(4, 9)}",
    "Eliahou's type, m to 400": lambda pick: f"eliahou-{2 * pick(40, 200)}",
    "Random, m to 2,000": lambda pick: f"random-{pick(200, 2000)}-{pick(10, 50)}-{pick(3, 5)}",
}
KINDS = {"m-irreducible": "", "classical": "-classical"}


def times(limit: float, row: Row) -> tuple[int, float | None, float | None]:
    """The number of targets, and the times that kunz and HiGHS took to prove the minimum."""
    run = run_once(decompose(row, "--time-limit", limit, "--threads", 1), 2 * limit + 20)
    found, peer = answer(run, row), with_highs(row, limit, limit)
    is_wrong = peer.value and (
        peer.value < found.lower or peer.is_exact and peer.value > found.size
    )
    if found.faults or peer.fault or is_wrong:
        sys.exit(f"{' '.join(row.arguments())}: {found}, {found.faults}; HiGHS: {peer}")
    highs = None if peer.unfinished else peer.net
    return found.targets, run.seconds if found.proved else None, highs


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--time-limit", type=float, default=3)
    parser.add_argument("--rows", type=int, default=16, help="for each family and kind")
    parser.add_argument("--output", default=str(ROOT / "docs" / "images" / "proved.svg"))
    options = parser.parse_args()
    python, _, report = highs_python(), kunz(), Report()
    columns = ("Family", "Kind", "Targets", "kunz", "HiGHS", "Fewest targets in a row left open")
    report.table("Rows proved", f"Of {options.rows}, in {options.time_limit:g} s.", *columns)
    curves = []
    for title, name in FAMILIES.items():
        for kind, ending in KINDS.items():
            names = (name(random.Random(seed).randint) + ending for seed in range(options.rows))
            with ThreadPoolExecutor(os.cpu_count()) as pool:
                rows = map(generate, names, range(options.rows))
                results = pool.map(partial(times, options.time_limit), rows)
                targets, ours, theirs = zip(*results, strict=True)
            proved = [sorted(filter(None, seconds)) for seconds in (ours, theirs)]
            for solver, seconds in zip(("kunz", "HiGHS"), proved, strict=True):
                curves.append({"panel": title, "kind": kind, "solver": solver, "seconds": seconds})
            left = min((n for n, time in zip(targets, ours, strict=True) if not time), default="")
            span = f"{min(targets)} to {max(targets)}"
            report.row(title, kind, span, *map(len, proved), left, faults=[], otherwise="")
    data = json.dumps({"curves": curves, "rows": options.rows, "time_limit": options.time_limit})
    drawing = [python, str(BENCH / "proved_figure.py"), options.output]
    subprocess.run(drawing, input=data, text=True, check=True)


if __name__ == "__main__":
    main()
