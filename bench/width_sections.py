"""The section on the ends of the machine words: at 64, 128, 256 and 512 bits."""

import json

from bulk_sections import COLUMNS, timed
from harness import Report, duration, kunz, measure

# The most that the cost for one semigroup may rise from one width to the next.
MOST_RISE = 3

# For each width, commands on as many semigroups as can be timed. They take the Frobenius number
# just below it and just above it, of the same parity.
COMMANDS = {
    64: [
        "list --multiplicity 17 --limit 2000000",
        "census --multiplicity 12",
        "census --multiplicity 12 --classical",
    ],
    128: [
        "list --multiplicity 10 --count",
        "list --multiplicity 10 --limit 2000000",
        "list --only irreducible --limit 500000",
        "census --multiplicity 8",
        "census --multiplicity 8 --classical --lengths",
    ],
    256: [
        "list --multiplicity 7 --count",
        "list --multiplicity 7 --limit 2000000",
        "list --only irreducible --limit 200000",
        "census --multiplicity 6",
        "census --multiplicity 6 --classical --lengths",
    ],
    512: [
        "list --multiplicity 6 --count",
        "list --multiplicity 6 --limit 2000000",
        "list --only irreducible --limit 50000",
        "census --multiplicity 5",
        "census --multiplicity 5 --classical --lengths",
    ],
}


def cost(command: str, frobenius: int) -> tuple[float, str]:
    """The seconds for one semigroup on one thread, and why the run failed, if it did."""
    words = [kunz(), *command.split(), "--frobenius", str(frobenius), "--threads", "1"]
    if "--limit" in words:
        run = measure(words, 60, discard=True)
        return run.seconds / int(words[words.index("--limit") + 1]), run.failure()
    run = measure([*words, "--format", "json"], 60)
    found = 1 if run.failure() else json.loads(run.output)
    return run.seconds / (found["count"] if isinstance(found, dict) else found), run.failure()


def widths(report: Report) -> None:
    report.table("Past 128 bits", "Target for memory: 100 MiB.", *COLUMNS)
    timed(report, "list --frobenius 141 --only irreducible --count", 1.5, lambda n: n == 73_350_497)

    note = (
        f"The time for one semigroup, on one thread. Target: a rise of {MOST_RISE} times at most."
    )
    report.table("The ends of the words", note, "Command", "F", "Below", "Above", "Rise")
    for bits, commands in COMMANDS.items():
        for command in commands:
            (below, first), (above, second) = (cost(command, f) for f in (bits - 1, bits + 1))
            rise = above / below
            cells = (f"`{command}`", f"{bits - 1}, {bits + 1}", duration(below), duration(above))
            faults = [first, second, f"over {MOST_RISE}" if rise > MOST_RISE else ""]
            report.row(*cells, f"{rise:.1f}", faults=faults)
