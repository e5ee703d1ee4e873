"""The sections on classical rows whose covering program is weak, which need branch and bound."""

import tempfile
from collections.abc import Sequence
from pathlib import Path

from harness import Report, Run, duration, excess, kunz, measure, memory, run_once
from instances import Row
from search_sections import MOST_MEMORY, Answer, answer, decompose

COLUMNS = ("Row", "Targets", "Minimum", "Time", "Memory", "Certificate", "Checking it")


def certified(row: Row, time_limit: float) -> tuple[Answer, Run, Run, tuple[object, ...]]:
    """The answer, the search, the check of its certificate, and their cells."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "certificate.json")
        command = decompose(row, "--time-limit", time_limit, "--certificate", path)
        run = run_once(command, 2 * time_limit)
        checked = run_once([kunz(), "verify", str(path)], 600)
        size = path.stat().st_size if path.exists() else 0
        if run.seconds < 0.5:
            run = measure(command, 2 * time_limit)
    found = answer(run, row)
    cells = (row.name, found.targets, found, duration(run.seconds), memory(run.peak))
    return found, run, checked, (*cells, f"{size / 1024:,.0f} KiB", duration(checked.seconds))


def half(report: Report, label: str, met: Sequence[bool]) -> None:
    faults = ["under half" if 2 * sum(met) < len(met) else ""]
    report.row(label, "", f"{sum(met)} of {len(met)}", "", "", "", "", faults=faults)


def hard(report: Report, rows: Sequence[Row]) -> None:
    note = (
        "`kunz decompose --certificate`. Targets: each proved in 5 s and 2 GiB, half in 300 ms, "
        "and each certificate checked in 10 s."
    )
    report.table("The hard rows", note, *COLUMNS)
    quick = []
    for row in (row for row in rows if row.tier == "hard"):
        found, run, checked, cells = certified(row, 10)
        quick.append(found.proved and run.seconds <= 0.3)
        faults = [*found.faults, "" if found.proved else "not proved", checked.failure()]
        report.row(*cells, faults=faults + excess(run, 5, MOST_MEMORY) + excess(checked, 10))
    half(report, "Proved in 300 ms", quick)


def open_rows(report: Report, rows: Sequence[Row]) -> None:
    note = "`kunz decompose --certificate --time-limit 60`. Targets: half proved, and 2 GiB."
    report.table("The open rows", note, *COLUMNS)
    proved = []
    for row in (row for row in rows if row.tier == "open"):
        found, run, checked, cells = certified(row, 60)
        proved.append(found.proved)
        faults = [*found.faults, checked.failure(), *excess(run, 67, MOST_MEMORY)]
        report.row(*cells, faults=faults, otherwise="proved" if found.proved else "open")
    half(report, "Proved", proved)
