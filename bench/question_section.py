"""The section on questions about a family: `--where`, `--by` and a census with `--into`."""

import json
import shlex
from collections import Counter
from collections.abc import Callable
from typing import Any

from bulk_sections import CASES, COLUMNS, SEMIGROUPS_OF_GENUS
from harness import (
    BENCH,
    MIB,
    ROOT,
    Report,
    Run,
    duration,
    excess,
    kunz,
    measure,
    memory,
    python_with,
    run_once,
)

WILF = "list --genus {} --where 'embedding_dimension * (conductor - genus) < conductor' --count"
WILF_IN_GAP = (
    "Number(NumericalSemigroupsWithGenus({}), "
    "s -> EmbeddingDimension(s) * (Conductor(s) - Genus(s)) < Conductor(s))"
)
GENUS_IN_GAP = 20

# OEIS A007323.
SEMIGROUPS_OF_GENUS_45 = 8_888_486_816


def records(text: str) -> list[Any]:
    return [json.loads(line) for line in text.splitlines()]


def run_kunz(arguments: str, timeout: float) -> Run:
    return measure([kunz(), *shlex.split(arguments), "--format", "json"], timeout)


def timed(report: Report, arguments: str, within: float, is_right: Callable[[Any], bool]) -> None:
    run = run_kunz(arguments, 3 * within + 10)
    fault = run.failure() or ("" if is_right(records(run.output)) else "WRONG")
    cells = (f"`{arguments}`", duration(run.seconds), duration(within), memory(run.peak))
    report.row(*cells, faults=[fault, *excess(run, within, 100 * MIB)])


def has_the_minima_of_genus_30(table: list[dict[str, int]]) -> bool:
    minima: Counter[str] = Counter()
    for row in table:
        minima[str(row["minimum"])] += row["count"]
    cases = records((CASES / "census.jsonl").read_text())
    return any(case["genus"] == 30 and case["fixed"] == minima for case in cases)


def is_the_symmetric_census_of_genus_30(found: list[Any]) -> bool:
    published = records((ROOT / "docs/data/census-classical-symmetric.jsonl").read_text())
    return found == [published[30]] and found[0]["count"] == SEMIGROUPS_OF_GENUS[30]


def questions(report: Report) -> None:
    report.table("Questions about a family", "Target for memory: 100 MiB.", *COLUMNS)
    timed(report, WILF.format(35), 1.5, lambda found: found == [0])
    timed(report, "census --genus 30 --by type,minimum", 0.5, has_the_minima_of_genus_30)
    into = "census --genus 30 --classical --into symmetric"
    timed(report, into, 1.5, is_the_symmetric_census_of_genus_30)
    timed(
        report,
        "census --genus 45 --by multiplicity",
        2,
        lambda table: sum(row["count"] for row in table) == SEMIGROUPS_OF_GENUS_45,
    )


def beside_gap(report: Report) -> None:
    """It installs numericalsgps."""
    note = f"Genus {GENUS_IN_GAP}. GAP's time is that of the loop alone; kunz's, of the process."
    columns = ("Program", "Counterexamples", "Time", "Memory")
    report.table("Wilf's conjecture beside GAP", note, *columns)
    loop = WILF_IN_GAP.format(GENUS_IN_GAP)
    gap = run_once([python_with("passagemath-gap"), str(BENCH / "peer_gap.py"), loop], 600)
    ours = run_kunz(WILF.format(GENUS_IN_GAP), 10)
    if failure := gap.failure() or ours.failure():
        report.row("", "", "", "", faults=[failure])
        return
    theirs, count = json.loads(gap.output.splitlines()[-1]), ours.output.strip()
    cells = (theirs["value"], duration(theirs["seconds"]), memory(gap.peak))
    report.row(f"`{loop}`", *cells, faults=[], otherwise="")
    faults = ["WRONG" if count != theirs["value"] else ""]
    cells = (count, duration(ours.seconds), memory(ours.peak))
    report.row(f"`kunz {WILF.format(GENUS_IN_GAP)}`", *cells, faults=faults)
