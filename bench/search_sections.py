"""The sections on one decomposition at a time: its speed and its proof."""

import json
import tempfile
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from harness import MIB, Report, Run, duration, excess, kunz, measure, memory, run_once
from instances import Row

DECOMPOSE_WITHIN = {"medium": 0.02, "large": 1.5}
VERIFY_WITHIN = {"medium": 0.2, "large": 10.0}
MOST_MEMORY = 2048 * MIB

# The target for the sum of the gaps on the frontier rows, after a minute each.
FRONTIER_GAP = 11

# A row that is not proved by then has missed its target many times over.
PATIENCE = 20

NOT_PROVED, INTERRUPTED = 3, 130


@dataclass(frozen=True)
class Answer:
    """What a run of `decompose` printed, and what is wrong with it."""

    lower: int
    size: int
    targets: int
    frobenius: int
    faults: list[str]

    @property
    def proved(self) -> bool:
        return 0 < self.lower == self.size

    def __str__(self) -> str:
        return (
            str(self.size) if self.proved else f"{self.lower} to {self.size}" if self.size else ""
        )


def decompose(row: Row, *options: object) -> list[str]:
    return [kunz(), "decompose", *row.arguments(), "--format", "json", *map(str, options)]


def answer(run: Run, row: Row) -> Answer:
    """Reads the answer, and checks it against itself and the row's known bounds."""
    if failure := run.failure(0, NOT_PROVED, INTERRUPTED) or ("" if run.output else "no answer"):
        return Answer(0, 0, 0, 0, [failure])
    found = json.loads(run.output)
    lower, size, targets = found["lower_bound"], found["size"], found["targets"]
    covered = {target for component in found["components"] for target in component["covers"]}
    checks = {
        "the number of components": len(found["components"]) == size,
        "the targets": covered == set(targets) and row.targets in (None, len(targets)),
        "a size below the known lower bound": size >= (row.lower or 1),
        "a lower bound above a known size": lower <= min(size, row.upper or size),
        "optimal": found["optimal"] == (lower == size),
        "the exit code": run.code == INTERRUPTED or (run.code == 0) == (lower == size),
    }
    faults = [f"WRONG: {what}" for what, holds in checks.items() if not holds]
    return Answer(lower, size, len(targets), found["semigroup"]["frobenius"], faults)


def allowance(time_limit: float) -> float:
    return 1.1 * time_limit + 0.2


def proved(report: Report, rows: Sequence[Row], tier: str) -> None:
    within = DECOMPOSE_WITHIN[tier]
    note = f"`kunz decompose --format json`. Target: proved within {duration(within)} and 1 GiB."
    report.table(f"The {tier} rows", note, "Row", "Targets", "Minimum", "Time", "Memory")
    for row in (row for row in rows if row.tier == tier):
        run = measure(decompose(row, "--time-limit", PATIENCE), 2 * PATIENCE)
        found = answer(run, row)
        faults = [*found.faults, "" if found.proved else "not proved"]
        cells = (row.name, found.targets, found, duration(run.seconds), memory(run.peak))
        report.row(*cells, faults=faults + excess(run, within, 1024 * MIB))


def frontier(report: Report, rows: Sequence[Row], time_limit: int) -> None:
    note = f"`kunz decompose --time-limit {time_limit}`. Target: bounds as tight as those listed."
    columns = ("Row", "Targets", "Listed", "Found", "Time", "Memory")
    report.table(f"The frontier in {time_limit} s", note, *columns)
    rows = [row for row in rows if row.tier == "frontier"]
    answers = []
    for row in rows:
        run = run_once(decompose(row, "--time-limit", time_limit), 2 * time_limit)
        answers.append(found := answer(run, row))
        is_looser = found.lower < (row.lower or 0) or found.size > (row.upper or found.size)
        faults = [*found.faults, "looser" if is_looser else ""]
        listed = f"{row.lower} to {row.upper}" if row.upper else ""
        cells = (row.name, found.targets, listed, found, duration(run.seconds), memory(run.peak))
        report.row(*cells, faults=faults + excess(run, allowance(time_limit), MOST_MEMORY))
    closed = sum(found.proved for found in answers)
    gap = sum(found.size - found.lower for found in answers)
    listed_gap = sum((row.upper or 0) - (row.lower or 0) for row in rows)
    faults = ["" if all(found.size for found in answers) else "a row has no answer"]
    if time_limit >= 60 and listed_gap:
        faults += ["fewer than 3 closed" if closed < 3 else ""]
        faults += [f"sum over {FRONTIER_GAP}" if gap > FRONTIER_GAP else ""]
    totals = ("Sum of upper less lower", "", listed_gap or "", f"{gap}; {closed} closed", "", "")
    report.row(*totals, faults=faults, otherwise="met" if time_limit >= 60 and listed_gap else "")


def certificates(report: Report, rows: Sequence[Row]) -> None:
    note = (
        "`kunz decompose --certificate`, then `kunz verify`. Targets: 2 GiB; checked within 200 ms "
        "(medium) or 10 s (large). Frontier rows have `--time-limit 10`, and must keep to it."
    )
    columns = ("Row", "Minimum", "Search and writing", "Memory", "File", "Checking")
    report.table("Certificates", note, *columns)
    for row in (row for row in rows if row.tier not in ("hard", "open")):
        time_limit = 10 if row.tier == "frontier" else PATIENCE
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "certificate.json")
            options = ("--time-limit", time_limit, "--certificate", path)
            written = run_once(decompose(row, *options), 6 * time_limit)
            checked = measure([kunz(), "verify", str(path)], 120)
            size = path.stat().st_size if path.exists() else 0
        found = answer(written, row)
        faults = [*found.faults, *excess(written, allowance(time_limit), MOST_MEMORY)]
        faults += [checked.failure(), *excess(checked, VERIFY_WITHIN.get(row.tier, 120))]
        cells = (row.name, found, duration(written.seconds), memory(written.peak))
        report.row(*cells, f"{size / 1024:,.1f} KiB", duration(checked.seconds), faults=faults)
