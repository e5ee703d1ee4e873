"""A minimum decomposition as an integer program on Kunz coordinates, in OR-Tools CP-SAT.

    peer_program.py TIME_LIMIT m-irreducible|classical GENERATOR...

S has the Kunz coordinates x. There is one possible component for each target, with coordinates
y <= x modulo the multiplicity m of S. It satisfies Kunz's inequalities, and has the genus of an
irreducible semigroup (Corollary 11 of the paper). It misses the target x[i] * m + i - m exactly if
y[i] = x[i]. A component is given only its own target and smaller ones, so that no two solutions
differ just in the order of their components.

It prints the size, whether that is proved minimum, and the time to build and solve, as JSON.
"""

import heapq
import json
import sys
import time
from importlib import import_module
from typing import Any

cp_model = import_module("ortools.sat.python.cp_model")


def apery_set(generators: list[int]) -> list[int]:
    m = min(generators)
    least: dict[int, int] = {}
    queue = [0]
    while queue:
        w = heapq.heappop(queue)
        if w % m not in least:
            least[w % m] = w
            for generator in generators:
                heapq.heappush(queue, w + generator)
    return [least[i] for i in range(m)]


def targets_of(generators: list[int], apery: list[int], classical: bool) -> list[int]:
    m = len(apery)
    gaps = (w - m for w in apery if w - m > (0 if classical else m))
    return sorted(h for h in gaps if all(h + s >= apery[(h + s) % m] for s in [h, *generators]))


def add_component(model: Any, x: list[int], classical: bool) -> list[Any]:
    """The coordinates of an irreducible oversemigroup, with 0 at index 0."""
    m, least = len(x), 0 if classical else 1
    y = [0, *(model.new_int_var(least, x[i], "") for i in range(1, m))]
    for i in range(1, m):
        for j in range(i, m):
            carry, k = divmod(i + j, m)
            if 2 * least + carry < x[k]:
                model.add(y[i] + y[j] + carry >= y[k])
    frobenius = model.new_int_var(-1, m * max(x), "")
    model.add_max_equality(frobenius, [m * y[i] + i - m for i in range(1, m)])
    irreducible = model.add(2 * sum(y) <= frobenius + 2)
    if not classical:
        nearly_ordinary = model.new_bool_var("")
        irreducible.only_enforce_if(~nearly_ordinary)
        model.add(sum(y) <= m).only_enforce_if(nearly_ordinary)
    return y


def solve(generators: list[int], classical: bool, deadline: float) -> tuple[int | None, bool]:
    """The least size found, and whether it is proved."""
    apery = apery_set(generators)
    m = len(apery)
    x = [w // m for w in apery]
    targets = targets_of(generators, apery, classical)
    if len(targets) <= 1:
        return 1, True
    model = cp_model.CpModel()
    # given[k][t]: target t is given to component k, which is in use if it has target k.
    given = [[model.new_bool_var("") for _ in range(k + 1)] for k in range(len(targets))]
    for k, row in enumerate(given):
        y = add_component(model, x, classical)
        for target, is_given in zip(targets, row, strict=False):
            model.add(y[target % m] == x[target % m]).only_enforce_if(is_given)
            model.add_implication(is_given, row[k])
        model.add_exactly_one(later[k] for later in given[k:])
    model.minimize(sum(row[-1] for row in given))
    solver = cp_model.CpSolver()
    solver.parameters.max_time_in_seconds = max(deadline - time.perf_counter(), 0)
    status = solver.solve(model)
    if status == cp_model.UNKNOWN:
        return None, False
    if status not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
        raise RuntimeError(f"the program is {solver.status_name(status)}")
    return round(solver.objective_value), status == cp_model.OPTIMAL


def main() -> None:
    time_limit, kind, *generators = sys.argv[1:]
    start = time.perf_counter()
    size, proved = solve([*map(int, generators)], kind == "classical", start + float(time_limit))
    print(json.dumps({"value": size, "proved": proved, "seconds": time.perf_counter() - start}))


if __name__ == "__main__":
    main()
