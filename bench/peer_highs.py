"""A minimum decomposition by HiGHS, as a set cover on the listed maximal classes.

    peer_highs.py LISTING_SECONDS SOLVING_SECONDS KIND GENERATOR...

It shares no code with kunz. It prints one JSON record, whose time is that of HiGHS alone, on one
thread. Sets of numbers and of targets are the bits of integers.
"""

import json
import sys
import time
from collections.abc import Iterator
from functools import reduce
from importlib import import_module
from operator import and_


def members(bits: int) -> Iterator[int]:
    while bits:
        yield (bits & -bits).bit_length() - 1
        bits &= bits - 1


def gaps_of(generators: list[int]) -> set[int]:
    gaps: set[int] = set()
    x = run = 0
    while run < generators[0]:
        x += 1
        is_element = any(g <= x and x - g not in gaps for g in generators)
        run = run + 1 if is_element else 0
        if not is_element:
            gaps.add(x)
    return gaps


def classes(f: int, gaps: set[int], targets: list[int], floor: int) -> Iterator[int]:
    """Classes for the candidate f, the maximal ones among them.

    `barred` holds f - u for each u that the component must contain. A target h can join the class
    if no positive multiple of f - h is barred.
    """
    steps = {at: f - h for at, h in enumerate(targets) if h == f or f - h > floor}
    multiples = {at: sum(1 << x for x in range(d, f + 1, d)) if d else 0 for at, d in steps.items()}

    def joined(barred: int, at: int) -> int:
        step = steps[at]
        while 0 < step <= f:
            barred, step = barred | barred >> step, 2 * step
        return barred

    def explore(taken: int, barred: int, offered: list[int], finished: list[int]) -> Iterator[int]:
        offered = [at for at in offered if not barred & multiples[at]]
        finished = [at for at in finished if not barred & multiples[at]]
        greedy, its_barred, refused = taken, barred, []
        for at in finished[:1] + offered:
            if its_barred & multiples[at]:
                refused.append(at)
            else:
                greedy, its_barred = greedy | 1 << at, joined(its_barred, at)
        if greedy and not finished:
            yield greedy
        for at in reversed(refused):
            offered.remove(at)
            yield from explore(taken | 1 << at, joined(barred, at), offered, sorted(finished))
            finished.append(at)

    return explore(0, sum(1 << f - u for u in range(f + 1) if u not in gaps), list(steps), [])


def maximal(found: list[int], count: int) -> list[list[int]]:
    tables = [bytearray(len(found) // 8 + 1) for _ in range(count)]
    for index, bits in enumerate(found):
        for at in members(bits):
            tables[at][index // 8] |= 1 << index % 8
    holders = [int.from_bytes(table, "little") for table in tables]
    lists = (list(members(bits)) for bits in found)
    return [A for A in lists if reduce(and_, (holders[at] for at in A)).bit_count() == 1]


def solve(columns: list[list[int]], count: int, seconds: float) -> dict[str, object]:
    highspy = import_module("highspy")
    solver = highspy.Highs()
    for option, value in {"output_flag": False, "threads": 1, "time_limit": seconds}.items():
        solver.setOptionValue(option, value)
    for _ in range(count):
        solver.addRow(1, highspy.kHighsInf, 0, [], [])
    for index, column in enumerate(columns):
        solver.addCol(1, 0, 1, len(column), column, [1] * len(column))
        solver.changeColIntegrality(index, highspy.HighsVarType.kInteger)
    began = time.perf_counter()
    solver.run()
    spent, best = time.perf_counter() - began, solver.getObjectiveValue()
    proved = solver.getModelStatus() == highspy.HighsModelStatus.kOptimal
    return {"value": round(best) if best <= count else None, "proved": proved, "seconds": spent}


def main() -> None:
    listing, solving, kind, *numbers = sys.argv[1:]
    generators = sorted(map(int, numbers))
    gaps, floor = gaps_of(generators), 0 if kind == "classical" else generators[0]
    candidates = sorted(x for x in gaps if all(x + g not in gaps for g in generators))
    targets = [x for x in candidates if x > floor and 2 * x not in gaps]
    found, deadline = set(), time.process_time() + float(listing)
    for f in candidates:
        for bits in classes(f, gaps, targets, floor):
            found.add(bits)
            if len(found) % 64 == 0 and time.process_time() > deadline:
                print(json.dumps({"value": None, "proved": False, "seconds": 0, "classes": None}))
                return
    columns = maximal(sorted(found), len(targets))
    print(json.dumps({**solve(columns, len(targets), float(solving)), "classes": len(columns)}))


if __name__ == "__main__":
    main()
