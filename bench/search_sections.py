"""The sections on one decomposition at a time: its speed, its proof and how promptly it stops."""

import json
import math
import tempfile
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from harness import MIB, Report, Run, duration, excess, kunz, measure, memory, run_once
from instances import Row, generate

DECOMPOSE_WITHIN = {"medium": 0.02, "large": 1.5}
VERIFY_WITHIN = {"medium": 0.2, "large": 10.0}
MOST_MEMORY = 2048 * MIB

# A row that is not proved by then has missed its target many times over.
PATIENCE = 20

REFUSED, NOT_PROVED, INTERRUPTED = 2, 3, 130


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
        faults += [f"sum over {listed_gap // 2}" if 2 * gap > listed_gap else ""]
    totals = ("Sum of upper less lower", "", listed_gap or "", f"{gap}; {closed} closed", "", "")
    report.row(*totals, faults=faults, otherwise="met" if time_limit >= 60 and listed_gap else "")


def certificates(report: Report, rows: Sequence[Row]) -> None:
    note = (
        "`kunz decompose --certificate`, then `kunz verify`. Targets: 2 GiB; checked within 200 ms "
        "(medium) or 10 s (large). Frontier rows have `--time-limit 10`, and must keep to it."
    )
    columns = ("Row", "Minimum", "Search and writing", "Memory", "File", "Checking")
    report.table("Certificates", note, *columns)
    for row in rows:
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


def stopping(report: Report, rows: Sequence[Row]) -> None:
    """Stops long runs at several moments, so as to meet each of their phases."""
    note = (
        "How long the process lasts after its `--time-limit`, or after Ctrl-C, at each moment; "
        "a dash if it had finished. The JSON goes to /dev/null. "
        "Targets: 10% plus 200 ms, and 500 ms."
    )
    moments = (0.05, 0.3, 1.0, 3.0)
    report.table("Stopping", note, "Row", "Stopped by", *map(duration, moments))
    long_rows = [row for row in rows if row.tier == "frontier"][-3:-1]
    long_rows += [generate(name, 1) for name in ("random-100000-20-3", "random-1000003-5-2")]
    long_rows += [generate("ordinary-20000-classical", 1)]
    jobs: list[tuple[Row, tuple[str, ...]]] = [(row, ()) for row in long_rows]
    jobs += [(generate("random-30-8-4", 1), ("--method", "paper"))]
    with tempfile.TemporaryDirectory() as folder:
        for row in long_rows[:1]:
            certified = replace(row, name=f"{row.name}, with a certificate")
            jobs += [(certified, ("--certificate", f"{folder}/certificate.json"))]
        for row, options in jobs:
            name = row.name + (", the paper's method" if "paper" in options else "")
            for cause in ("time limit", "Ctrl-C"):
                stops = [stop(row, options, cause, moment) for moment in moments]
                faults = sorted({fault for _, found in stops for fault in found})
                report.row(name, cause, *(cell for cell, _ in stops), faults=faults)


def stop(row: Row, options: Sequence[str], cause: str, moment: float) -> tuple[str, list[str]]:
    """The delay, and the faults. An early answer can be gigabytes long, so it is not read."""
    if cause == "Ctrl-C":
        command, interrupt_after = decompose(row, *options), moment
        allowed, code = moment + 0.5, INTERRUPTED
    else:
        command, interrupt_after = decompose(row, *options, "--time-limit", moment), 0.0
        allowed, code = allowance(moment), NOT_PROVED
    run = run_once(command, moment + 5, discard=True, interrupt_after=interrupt_after)
    # On a fast machine the paper's method reaches its memory limit first.
    codes = (0, code, REFUSED) if "paper" in options else (0, code)
    faults = [run.failure(*codes), f"late at {duration(moment)}" if run.seconds > allowed else ""]
    faults += excess(run, math.inf, MOST_MEMORY)
    return duration(run.seconds - moment) if run.seconds > moment else "-", faults
