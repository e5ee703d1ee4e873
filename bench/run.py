"""Builds the release binary, and measures it against each of its targets.

    python3 bench/run.py                       # everything
    python3 bench/run.py medium large          # some sections
    python3 bench/run.py medium --seed 7       # other rows of the same families
    python3 bench/run.py large --match random  # only rows with this in their name

It prints Markdown tables, and exits with 1 if a target is missed or an answer is wrong.
"""

import argparse
from collections.abc import Callable, Sequence

import bulk_sections
import hard_sections
import instances
import into_section
import question_section
import search_sections
import stopping_sections
import width_sections
from harness import Report, machine, measure, memory
from instances import Row

SECTIONS: dict[str, Callable[[Report, Sequence[Row]], None]] = {
    "startup": lambda report, _: bulk_sections.startup(report),
    "medium": lambda report, rows: search_sections.proved(report, rows, "medium"),
    "large": lambda report, rows: search_sections.proved(report, rows, "large"),
    "into": into_section.into,
    "hard": hard_sections.hard,
    "open": hard_sections.open_rows,
    "frontier-10": lambda report, rows: search_sections.frontier(report, rows, 10),
    "frontier-60": lambda report, rows: search_sections.frontier(report, rows, 60),
    "verify": search_sections.certificates,
    "stopping": stopping_sections.stopping,
    "families": lambda report, _: bulk_sections.families(report),
    "questions": lambda report, _: question_section.questions(report),
    "questions-gap": lambda report, _: question_section.beside_gap(report),
    "widths": lambda report, _: width_sections.widths(report),
    "lengths": bulk_sections.lengths,
    "file": lambda report, _: bulk_sections.files(report),
}


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("sections", nargs="*", help=", ".join(SECTIONS))
    parser.add_argument("--seed", type=int, help="use generated rows in place of the listed ones")
    parser.add_argument("--match", default="", help="use only rows with this in their name")
    options = parser.parse_args()
    if unknown := [name for name in options.sections if name not in SECTIONS]:
        parser.error(f"no section {', '.join(unknown)}; there are {', '.join(SECTIONS)}")
    rows = instances.read() if options.seed is None else instances.siblings(options.seed)
    rows = [row for row in rows if options.match in row.name]
    if not rows:
        parser.error(f"no row has {options.match} in its name")

    floor = memory(measure(["/bin/sh", "-c", ":"], 10).peak)
    print(f"{machine()}. Times are for the whole process: the median of up to 9 runs, as many as")
    print(
        f"start within a second. Memory is the peak resident size, which never reads below {floor}."
    )
    report = Report()
    for name in options.sections or SECTIONS:
        SECTIONS[name](report, rows)
    report.finish()


if __name__ == "__main__":
    main()
