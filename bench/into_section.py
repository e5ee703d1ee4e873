"""The section on components with a property."""

import json
from collections.abc import Sequence

from harness import Report, duration, excess, kunz, measure
from instances import Row

WITHIN = 0.05
PATIENCE = 20

CLASSICAL = ("symmetric", "pseudo-symmetric")
M_IRREDUCIBLE = (*CLASSICAL, "m-symmetric", "m-pseudo-symmetric")


def faults(output: str | bytes, row: Row, into: str) -> list[str]:
    """Checks the answer against itself, and against the row's minimum with any components."""
    found = json.loads(output)
    components, obstruction = found["components"], set(found["obstruction"])
    covered = {target for component in components for target in component["covers"]}
    parity = 0 if "pseudo" in into else 1
    checks = {
        "optimal": found["optimal"] and found["size"] == found["lower_bound"],
        "the number of components": found["size"] == (len(components) or None),
        "the targets": covered == set(found["targets"]) if components else bool(obstruction),
        "the property": all(component["frobenius"] % 2 == parity for component in components),
        "a size below the known lower bound": not 0 < len(components) < (row.lower or 1),
    }
    return [f"WRONG: {what}" for what, holds in checks.items() if not holds]


def into(report: Report, rows: Sequence[Row]) -> None:
    note = f"`kunz decompose --into P --format json`. Target: proved within {duration(WITHIN)}."
    report.table("The medium rows, with a property", note, "Row", "Into", "Minimum", "Time")
    for row in (row for row in rows if row.tier == "medium"):
        arguments = row.arguments()
        for name in CLASSICAL if "--classical" in arguments else M_IRREDUCIBLE:
            options = ["--into", name, "--format", "json", "--time-limit", str(PATIENCE)]
            run = measure([kunz(), "decompose", *arguments, *options], 2 * PATIENCE)
            failure = run.failure(0)
            size = "" if failure else json.loads(run.output)["size"] or "none"
            wrong = [failure] if failure else faults(run.output, row, name)
            cells = [row.name, name, size, duration(run.seconds)]
            report.row(*cells, faults=[*wrong, *excess(run, WITHIN)])
