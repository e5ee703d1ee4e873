"""The section on stopping: how promptly each long command ends, and that it keeps its answer."""

import math
import tempfile
from collections.abc import Sequence
from dataclasses import dataclass

from harness import Report, duration, excess, kunz, run_once
from instances import Row, generate
from search_sections import MOST_MEMORY

MOMENTS = (0.05, 0.3, 1.0, 3.0)

# The exit code for each cause.
CAUSES = {"time limit": 3, "SIGINT": 130, "SIGTERM": 143}
REFUSED = 2

LARGE_MULTIPLICITY = "8000009,8240891,8596853,8741239,8988601"
MANY_COMPONENTS = "20000,40001..59999"


@dataclass(frozen=True)
class Job:
    name: str
    arguments: Sequence[str]
    answer: str = ""
    """What the output holds once an answer is known. Without it, the output is not read."""
    known_from: float = 0.3
    """The first moment at which an answer must be known."""
    may_be_refused: bool = False


def plain(command: str, answer: str = "", known_from: float = 0.3) -> Job:
    return Job(command, command.split(), answer, known_from)


def jobs(rows: Sequence[Row], folder: str) -> list[Job]:
    def decompose(row: Row, what: str = "", *options: str) -> Job:
        arguments = ["decompose", *row.arguments(), *options]
        answer = "" if options else "Size "
        return Job(row.name + what, arguments, answer, may_be_refused="paper" in options)

    frontier = [row for row in rows if row.tier == "frontier"][-3:-1]
    names = ("random-100000-20-3", "random-1000003-5-2", "ordinary-20000-classical")
    large = [generate(name, 1) for name in names]
    certificate = ("--certificate", f"{folder}/certificate.json")
    return [
        *map(decompose, frontier + large),
        *(decompose(row, ", in JSON", "--format", "json") for row in frontier),
        *(decompose(row, ", with a certificate", *certificate) for row in frontier[:1]),
        # On a fast machine the paper's method reaches its memory limit first.
        decompose(generate("random-30-8-4", 1), ", the paper's method", "--method", "paper"),
        plain(f"decompose {LARGE_MULTIPLICITY}", "Size ", known_from=1.0),
        plain(f"decompose {MANY_COMPONENTS}", "Size "),
        plain(f"decompose {MANY_COMPONENTS} --fields outline --format json", "covers"),
        plain(f"lengths {LARGE_MULTIPLICITY}", "Lengths ", known_from=1.0),
        plain(f"lengths {MANY_COMPONENTS}", "Lengths "),
        plain("lengths 20000..39999 --classical", "Lengths "),
        plain("list --genus 60"),
        plain("list --genus 90 --count"),
        plain("oversemigroups 200..399 --classical"),
        plain("oversemigroups 200..399 --classical --count"),
        plain("decompositions 40..79 --classical"),
        plain("decompositions 100..199 --classical --count"),
        plain("census --genus 60"),
        plain("census --genus 60 --lengths"),
    ]


def stopping(report: Report, rows: Sequence[Row]) -> None:
    """Stops long runs at several moments, so as to meet each of their phases."""
    note = (
        "How long the process lasts after its `--time-limit`, or after a signal, at each moment; "
        "a dash if it had finished. Targets: 10% plus 300 ms, and 500 ms."
    )
    report.table("Stopping", note, "Command", "Stopped by", *map(duration, MOMENTS))
    with tempfile.TemporaryDirectory() as folder:
        for job in jobs(rows, folder):
            for cause in CAUSES:
                stops = [stop(job, cause, moment) for moment in MOMENTS]
                faults = sorted({fault for _, found in stops for fault in found})
                report.row(job.name, cause, *(cell for cell, _ in stops), faults=faults)


def stop(job: Job, cause: str, moment: float) -> tuple[str, list[str]]:
    """The delay, and the faults."""
    command, discard = [kunz(), *job.arguments], not job.answer
    if cause == "time limit":
        allowed = 1.1 * moment + 0.3
        run = run_once([*command, "--time-limit", str(moment)], moment + 5, discard=discard)
    else:
        allowed = moment + 0.5
        run = run_once(command, moment + 5, discard=discard, interrupt_after=moment, signal=cause)
    is_lost = moment >= job.known_from and job.answer not in run.output
    faults = [
        run.failure(0, CAUSES[cause], REFUSED if job.may_be_refused else 0),
        f"late at {duration(moment)}" if run.seconds > allowed else "",
        f"no answer at {duration(moment)}" if is_lost else "",
        *excess(run, math.inf, MOST_MEMORY),
    ]
    return duration(run.seconds - moment) if run.seconds > moment else "-", faults
