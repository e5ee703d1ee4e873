"""Plots the time of `kunz decompose` against the multiplicity, the targets and F.

    python3 bench/plot.py [--time-limit SECONDS] [--seeds N] [--output FILE]

Each panel varies one thing over seeded random semigroups. Matplotlib is installed in the peers'
environment (see peers.py).
"""

import argparse
import json
import random
import subprocess
import sys
from collections.abc import Iterator

from harness import BENCH, ROOT, kunz, measure, python_with
from instances import Row, coprime, written
from search_sections import answer, decompose

MULTIPLICITIES = (10, 30, 100, 300, 1000, 3000, 10**4, 3 * 10**4, 10**5, 3 * 10**5, 10**6)
WITH_MANY_TARGETS = (30, 60, 120, 250, 500, 1000, 2000, 4000, 8000)

# Each panel's quantity, and what its semigroups have in common.
PANELS = {
    "multiplicity": "4 generators, below 2m",
    "number of targets": "20 generators, below 3m; m from 30 to 8,000",
    "Frobenius number": "m = 101, and 31 generators",
}


def semigroups(rng: random.Random) -> Iterator[tuple[str, list[int]]]:
    for m in MULTIPLICITIES:
        yield "multiplicity", coprime(rng, m, 4, m + 1, 2 * m)
    for m in WITH_MANY_TARGETS:
        yield "number of targets", coprime(rng, m, 20, m + 1, 3 * m)
    for exponent in range(3, 18, 2):
        yield "Frobenius number", coprime(rng, 101, 31, 10**exponent, 2 * 10**exponent)


def point(panel: str, generators: list[int], classical: bool, limit: float) -> dict[str, object]:
    row = Row(panel, "", classical, written(generators))
    run = measure(decompose(row, "--time-limit", limit), 2 * limit + 20)
    found = answer(run, row)
    if found.faults:
        sys.exit(f"kunz decompose {' '.join(row.arguments())}: {'; '.join(found.faults)}")
    x = dict(zip(PANELS, (generators[0], found.targets, found.frobenius), strict=True))[panel]
    return {
        "panel": panel,
        "x": x,
        "y": run.seconds,
        "classical": classical,
        "proved": found.proved,
    }


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--time-limit", type=float, default=5)
    parser.add_argument("--seeds", type=int, default=3)
    parser.add_argument("--output", default=str(ROOT / "docs" / "images" / "performance.svg"))
    options = parser.parse_args()
    python, _ = python_with("matplotlib"), kunz()
    points = []
    for seed in range(options.seeds):
        print(f"seed {seed + 1} of {options.seeds}", file=sys.stderr)
        for panel, generators in semigroups(random.Random(seed)):
            points += [point(panel, generators, kind, options.time_limit) for kind in (False, True)]
    data = json.dumps({"panels": PANELS, "points": points, "time_limit": options.time_limit})
    drawing = [python, str(BENCH / "plot_figure.py"), options.output]
    subprocess.run(drawing, input=data, text=True, check=True)
    print(f"wrote {options.output}", file=sys.stderr)


if __name__ == "__main__":
    main()
