"""The sections on fixed commands: start-up, invariants, whole families and large files."""

import json
import random
import subprocess
import tempfile
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from harness import MIB, ROOT, Report, Run, duration, excess, kunz, measure, memory, run_once
from instances import Row, coprime

CASES = ROOT / "crates" / "kunz" / "tests" / "cases"
COLUMNS = ("Command", "Time", "Target", "Memory")

# OEIS A007323.
SEMIGROUPS_OF_GENUS = {25: 467_224, 30: 5_646_773, 36: 109_032_500, 40: 774_614_284}


def timed(
    report: Report,
    arguments: str,
    within: float,
    is_right: Callable[[Any], bool] | None,
    peak: int | None = 100 * MIB,
) -> Run:
    """A row for one command. `is_right` judges its output, read as JSON; with none it is unread."""
    run = measure([kunz(), *arguments.split()], 3 * within + 10, discard=is_right is None)
    fault = run.failure() or ("WRONG" if is_right and not is_right(json.loads(run.output)) else "")
    shown = arguments.removesuffix(" --format json") + ("" if is_right else " > /dev/null")
    cells = (f"`{shown}`", duration(run.seconds), duration(within), memory(run.peak))
    report.row(*cells, faults=[fault, *excess(run, within, peak)])
    return run


def startup(report: Report) -> None:
    report.table("Start-up and invariants", "With `--format json`.", *COLUMNS)
    timed(report, "decompose 5,7,9 --format json", 0.005, lambda found: found["size"] == 2)
    info = "--fields frobenius,genus,type --format json"
    ordinary = {"frobenius": 99_999, "genus": 99_999, "type": 99_999}
    timed(report, f"info 100000..199999 {info}", 1, lambda found: found == ordinary, None)

    def is_plausible(found: dict[str, int]) -> bool:
        # Nari's inequality, and Fröberg, Gottlieb and Häggkvist's.
        f, g, t = found["frobenius"], found["genus"], found["type"]
        return f + t <= 2 * g and g <= t * (f + 1 - g)

    for least in (9_000_000, 9_999_000):
        five = sorted(coprime(random.Random(1), least + 1, 5, least + 2, 10**7))
        timed(report, f"info {','.join(map(str, five))} {info}", 1, is_plausible, None)


def census_check(genus: int, classical: bool) -> Callable[[Any], bool]:
    """Compares with the published count, and with the tests' table where it has this genus."""
    cases = map(json.loads, (CASES / "census.jsonl").read_text().splitlines())
    known = [
        case["classical" if classical else "fixed"] for case in cases if case["genus"] == genus
    ]
    return lambda found: (
        found["count"] == sum(found["minimum"].values()) == SEMIGROUPS_OF_GENUS[genus]
        and all(table == found["minimum"] for table in known)
    )


def families(report: Report) -> None:
    report.table("Whole families", "Target for memory: 100 MiB.", *COLUMNS)
    for genus, options, within in [
        (30, "", 1),
        (30, " --classical", 2),
        (36, "", 45),
        (36, " --classical", 120),
        (25, " --classical --lengths", 30),
    ]:
        is_right = census_check(genus, "classical" in options)
        timed(report, f"census --genus {genus}{options} --format json", within, is_right)

    def is_genus_40(count: int) -> bool:
        return count == SEMIGROUPS_OF_GENUS[40]

    one = timed(report, "list --genus 40 --count --threads 1", 4, is_genus_40)
    two = timed(report, "list --genus 40 --count --threads 2", 4, is_genus_40)
    gain = one.seconds / two.seconds
    faults = ["under 1.8" if gain < 1.8 else ""]
    report.row("Two threads against one", f"{gain:.2f} times as fast", 1.8, "", faults=faults)
    timed(report, "oversemigroups 45..89 --classical --count", 0.3, lambda n: n == 18_989_675)
    # No count is published, so the list itself is the check.
    irreducible = "list --frobenius 121 --only irreducible"
    timed(report, f"{irreducible} --count", 1, lambda n: n == count_lines(irreducible.split()))
    timed(report, "list --genus 28", 1, None)


def count_lines(arguments: Sequence[str]) -> int:
    with subprocess.Popen([kunz(), *arguments], stdout=subprocess.PIPE) as process:
        return sum(1 for _ in process.stdout or ())


def lengths(report: Report, rows: Sequence[Row]) -> None:
    note = "`kunz lengths` on the medium rows with at most 15 targets. Target: 1 s and 100 MiB."
    report.table("Sets of lengths", note, "Row", "Targets", "Lengths", "Time", "Memory")
    for row in (row for row in rows if row.tier == "medium"):
        targets = row.targets or count_targets(row)
        if targets > 15:
            continue
        run = measure([kunz(), "lengths", *row.arguments(), "--format", "json"], 20)
        found = [] if run.failure() else json.loads(run.output)["lengths"]
        is_wrong = found and not (row.lower or 1) <= found[0] <= (row.upper or found[0])
        faults = [run.failure(), "WRONG: the least" if is_wrong else "", *excess(run, 1, 100 * MIB)]
        cells = (row.name, targets, ", ".join(map(str, found)))
        report.row(*cells, duration(run.seconds), memory(run.peak), faults=faults)


def count_targets(row: Row) -> int:
    fields = ["--fields", "multiplicity,special_gaps", "--format", "json"]
    found = json.loads(run_once([kunz(), "info", row.semigroup, *fields], 20).output)
    return sum(row.classical or gap > found["multiplicity"] for gap in found["special_gaps"])


def files(report: Report) -> None:
    note = "`kunz decompose --file` on a million rows, to /dev/null. Target: 5 s and 100 MiB."
    report.table("A large file", note, "Rows", "Options", "Time", "Memory")
    rng = random.Random(1)
    multiplicities = (rng.randint(4, 12) for _ in range(10**6))
    few = (coprime(rng, m, rng.randint(3, 5), m + 1, 3 * m) for m in multiplicities)
    listing = [kunz(), "list", "--genus", "27", "--limit", str(10**6)]
    for description, text in [
        ("3 to 5 generators, m up to 12", "".join(",".join(map(str, g)) + "\n" for g in few)),
        ("genus 27", run_once(listing, 60).output),
    ]:
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "semigroups.txt")
            path.write_text(text)
            command = ["decompose", "--file", str(path)]
            is_whole = count_lines([*command, "--fields", "size", "--format", "json"]) == 10**6
            for options in ("--format json", "--format json --classical", "--format text"):
                run = measure([kunz(), *command, *options.split()], 60, discard=True)
                faults = [run.failure(), "" if is_whole else "WRONG: rows are missing"]
                cells = (description, f"`{options}`", duration(run.seconds), memory(run.peak))
                report.row(*cells, faults=faults + excess(run, 5, 100 * MIB))
