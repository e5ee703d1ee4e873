"""The benchmark's rows, and a seeded generator of further rows of the same families.

    python3 bench/instances.py --seed 1 --tier medium large > rows.jsonl
    python3 bench/instances.py --seed 1 random-700-25-4-classical tailed-80-4-6

A row's name gives its family and parameters, and ends in -classical for that kind:

    ordinary-M      {0, M, ->}
    comb-MxK        the multiples of M, and every number from KM on
    tailed-M-E-K    M, E - 1 random numbers below KM, and every number from KM on
    eliahou-M       M, which is even; 3M/2 plus 1, 3, 7 and 15; and every number from 4M on
    random-M-E-K    M and E - 1 random numbers below KM
    deep-M-E        M and E - 1 random numbers from 10^14 to 2 * 10^14
    near-M          M and, in each other class, a number within 4M above M * 10^13

A generated row has no known bounds. It takes the tier of the row that it is modelled on, though it
can be much harder or easier.
"""

import argparse
import json
import math
import random
import re
from dataclasses import asdict, dataclass
from itertools import groupby
from pathlib import Path

LISTED = Path(__file__).with_name("instances.jsonl")
TIERS = ("medium", "large", "hard", "open", "frontier")


@dataclass(frozen=True)
class Row:
    name: str
    tier: str
    classical: bool
    semigroup: str
    lower: int | None = None
    upper: int | None = None
    targets: int | None = None

    def arguments(self) -> list[str]:
        """The row as the command takes it."""
        return [self.semigroup, *(["--classical"] if self.classical else [])]

    def generators(self) -> list[int]:
        runs = (part.split("..") for part in self.semigroup.split(","))
        return [x for run in runs for x in range(int(run[0]), int(run[-1]) + 1)]


def read(path: Path = LISTED) -> list[Row]:
    return [Row(**json.loads(line)) for line in path.read_text().splitlines() if line.strip()]


def written(generators: list[int]) -> str:
    """The numbers, ascending, with a..b for each run."""
    by_offset = groupby(enumerate(sorted(set(generators))), lambda pair: pair[1] - pair[0])
    runs = ([x for _, x in run] for _, run in by_offset)
    return ",".join(f"{run[0]}..{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs)


def coprime(rng: random.Random, m: int, count: int, low: int, high: int) -> list[int]:
    """m and `count` - 1 different numbers from `low` to below `high`, with gcd 1."""
    if not 1 <= count - 1 <= high - low:
        raise ValueError(f"cannot take {count - 1} generators from {low}..{high - 1}")
    for _ in range(1000):
        generators = [m, *rng.sample(range(low, high), count - 1)]
        if math.gcd(*generators) == 1:
            return generators
    raise ValueError(f"found no generators with gcd 1 in {low}..{high - 1}")


def generate(name: str, seed: int, tier: str = "") -> Row:
    """The row of this name. Both kinds of one name and seed share their semigroup."""
    family = name.removesuffix("-classical")
    rng = random.Random(f"{family}/{seed}")
    match family.split("-")[0], [int(number) for number in re.findall(r"\d+", family)]:
        case "ordinary", [m]:
            generators = list(range(m, 2 * m))
        case "comb", [m, k]:
            generators = [m, *range(k * m + 1, (k + 1) * m)]
        case "tailed", [m, e, k]:
            below = rng.sample(range(m + 1, k * m), e - 1)
            generators = [m, *below, *range(k * m + 1, (k + 1) * m)]
        case "eliahou", [m]:
            m += m % 2
            generators = [m, *(3 * m // 2 + x for x in (1, 3, 7, 15)), *range(4 * m + 1, 5 * m)]
        case "random", [m, e, k]:
            generators = coprime(rng, m, e, m + 1, k * m)
        case "deep", [m, e]:
            generators = coprime(rng, m, e, 10**14, 2 * 10**14)
        case "near", [m]:
            generators = [m, *(m * (10**13 + rng.randrange(4)) + i for i in range(1, m))]
        case _:
            raise ValueError(f"{name} names no family; --help lists them")
    return Row(name, tier, family != name, written(generators))


def siblings(seed: int) -> list[Row]:
    """One new row for each listed one. Families without chance get a multiplicity within 10%."""

    def nearby(match: re.Match[str]) -> str:
        factor = random.Random(f"{match[0]}/{seed}").uniform(0.9, 1.1)
        return f"{match[1]}-{round(int(match[2]) * factor)}"

    return [
        generate(re.sub(r"^(ordinary|comb|eliahou)-(\d+)", nearby, row.name), seed, row.tier)
        for row in read()
    ]


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("names", nargs="*", help="rows to make; by default, one for each listed")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--tier", nargs="+", choices=TIERS, default=TIERS)
    options = parser.parse_args()
    try:
        named = [generate(name, options.seed, options.tier[0]) for name in options.names]
    except ValueError as error:
        parser.error(str(error))
    for row in named or [row for row in siblings(options.seed) if row.tier in options.tier]:
        print(json.dumps({key: value for key, value in asdict(row).items() if value is not None}))


if __name__ == "__main__":
    main()
