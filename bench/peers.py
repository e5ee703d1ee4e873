"""Installs the peers in an environment of their own, and runs them beside kunz.

    python3 bench/peers.py
    python3 bench/peers.py decompositions --patience 4   # one section, with longer timeouts

The peers are GAP's numericalsgps, an integer program in OR-Tools (peer_program.py), HiGHS on
the listed classes (peer_highs.py) and `kunz decompose --method paper`. Their environment, about
1 GB, is target/peers or the folder in KUNZ_PEERS. It prints Markdown tables, and exits with 1 if
answers disagree, or if a peer needs a second or more and kunz is not 1,000 times as fast; beside
HiGHS, 10 times at the median.
"""

import argparse
import json
import statistics
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import instances
from harness import BENCH, Report, Run, duration, kunz, machine, measure, python_with, run_once
from instances import Row
from search_sections import NOT_PROVED, answer, decompose

# Seconds before a peer is stopped. They keep the whole run within ten minutes.
HIGHS_TIMEOUT, LISTING_TIMEOUT = 10, 120
GAP_TIMEOUT, PROGRAM_TIMEOUT, PAPER_TIMEOUT, FAMILY_TIMEOUT = 30, 10, 5, 8

CLASSICAL = [
    Row("⟨13,17,21,40,58⟩", "", True, "13,17,21,40,58"),
    Row("⟨15,17,19,48,52,59,73⟩", "", True, "15,17,19,48,52,59,73"),
    Row("{0,24,→}", "", True, "24..47"),
    Row("{0,26,→}", "", True, "26..51"),
]
M_IRREDUCIBLE = ["random-25-10-6", "random-40-12-5", "random-50-8-4", "random-100-30-5"]

# For each piece of work, kunz's arguments and a GAP list with as many entries as kunz finds.
DECOMPOSE_ALL = "List(NumericalSemigroupsWithGenus({}), DecomposeIntoIrreducibles)"
SMALL_FAMILIES = {
    "census --genus 12 --classical": DECOMPOSE_ALL.format(12),
    "oversemigroups {0,9,17,18,24,->} --classical": (
        "OverSemigroups(NumericalSemigroupBySmallElements([0,9,17,18,24]))"
    ),
    "list --frobenius 29": "NumericalSemigroupsWithFrobeniusNumber(29)",
    "list --frobenius 81 --only irreducible": (
        "IrreducibleNumericalSemigroupsWithFrobeniusNumber(81)"
    ),
}
LARGE_FAMILIES = {
    "census --genus 30 --classical": DECOMPOSE_ALL.format(30),
    "list --genus 40 --count --threads 1": "NumericalSemigroupsWithGenus(40)",
    "oversemigroups 45..89 --classical --count": "OverSemigroups(NumericalSemigroup([45..89]))",
    "list --frobenius 121 --only irreducible --count": (
        "IrreducibleNumericalSemigroupsWithFrobeniusNumber(121)"
    ),
    "list --genus 28": "NumericalSemigroupsWithGenus(28)",
}

COLUMNS = ("Work", "Peer", "Its answer", "Its time", "kunz's answer", "kunz's time", "Ratio")
TIMES = (
    "Each time and ratio is for the whole process, and then in brackets without start-up. "
    "A peer that was stopped gives only a lower bound on the ratio."
)


@dataclass(frozen=True)
class Result:
    """A size or a count, if one was found, and the time with and without start-up."""

    value: int | None
    whole: float
    net: float
    unfinished: str = ""
    is_exact: bool = True
    fault: str = ""

    def cells(self) -> tuple[str, str]:
        value = "" if self.value is None else f"{self.value:,}"
        said = ", ".join(text for text in (value, self.unfinished) if text)
        return said, f"{duration(self.whole)} ({duration(self.net)})"


@cache
def python() -> str:
    """With numericalsgps and OR-Tools."""
    found = python_with("passagemath-gap", "ortools")
    asking = [found, "-c", "import ortools; print('OR-Tools', ortools.__version__)"]
    print(subprocess.check_output(asking, text=True).strip(), file=sys.stderr)
    return found


@cache
def highs_python() -> str:
    return python_with("highspy", "matplotlib")


@cache
def kunz_startup() -> float:
    return measure([kunz(), "--version"], 10).seconds


@cache
def gap_startup() -> Run:
    version = 'InstalledPackageVersion("numericalsgps")'
    run = measure([python(), str(BENCH / "peer_gap.py"), version], 120)
    if run.failure():
        sys.exit(f"numericalsgps does not start: {run.failure()}")
    print("numericalsgps", last_record(run)["value"], file=sys.stderr)
    return run


def last_record(run: Run) -> dict[str, float]:
    record: dict[str, float] = json.loads(run.output.splitlines()[-1])
    return record


def with_gap(listing: str, timeout: float, is_exact: bool) -> Result:
    startup = gap_startup().seconds
    run = run_once([python(), str(BENCH / "peer_gap.py"), f"Length({listing})"], startup + timeout)
    if run.timed_out:
        return Result(None, run.seconds, timeout, "timed out")
    if run.failure():
        return Result(None, run.seconds, run.seconds, fault=run.failure())
    record = last_record(run)
    return Result(int(record["value"]), run.seconds, record["seconds"], is_exact=is_exact)


def with_program(row: Row, timeout: float) -> Result:
    return with_solver([python(), BENCH / "peer_program.py", timeout], row, 2 * timeout + 30)


def with_highs(row: Row, listing: float, timeout: float) -> Result:
    command = [highs_python(), BENCH / "peer_highs.py", listing, timeout]
    return with_solver(command, row, 2 * (listing + timeout) + 120)


def with_solver(command: list[object], row: Row, timeout: float) -> Result:
    kind = "classical" if row.classical else "m-irreducible"
    run = run_once([*map(str, [*command, kind, *row.generators()])], timeout)
    if run.failure():
        return Result(None, run.seconds, run.seconds, fault=run.failure())
    record = last_record(run)
    size, proved = record["value"] and int(record["value"]), bool(record["proved"])
    return Result(
        size or None, run.seconds, record["seconds"], "" if proved else "timed out", proved
    )


def with_paper(row: Row, timeout: float) -> Result:
    run = measure(decompose(row, "--method", "paper", "--time-limit", timeout), 2 * timeout + 10)
    net = max(run.seconds - kunz_startup(), 1e-6)
    if run.code == 2 and "MiB" in run.errors:
        return Result(None, run.seconds, net, "gave up at its memory limit")
    found = answer(run, row)
    unfinished = "timed out" if run.code == NOT_PROVED else ""
    return Result(found.size, run.seconds, net, unfinished, found.proved, "; ".join(found.faults))


def with_kunz(row: Row) -> Result:
    """Start-up can be most of the run, so the net time comes from a file of many copies."""
    run = measure(decompose(row), 60)
    found = answer(run, row)
    copies = max(1, round(1 / run.seconds))
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "copies.txt")
        path.write_text(f"{row.semigroup}\n" * copies)
        options = [*row.arguments()[1:], "--format", "json", "--threads", "1"]
        many = measure([kunz(), "decompose", "--file", str(path), *options], 60)
    faults = [*found.faults, run.failure(), many.failure()]
    return Result(
        found.size, run.seconds, many.seconds / copies, fault="; ".join(filter(None, faults))
    )


def compare(report: Report, work: str, name: str, peer: Result, ours: Result) -> None:
    ratios = (peer.whole / ours.whole, peer.net / ours.net)
    whole, net = (f"{'> ' if peer.unfinished else ''}{float(f'{r:.2g}'):,.10g}" for r in ratios)
    faults = [peer.fault, ours.fault]
    if peer.value and ours.value:
        agrees = ours.value == peer.value if peer.is_exact else ours.value <= peer.value
        faults.append("" if agrees else "WRONG: the answers disagree")
    if peer.net < 1 and not peer.unfinished:
        verdict = "the peer needs under 1 s"
    elif min(ratios) >= 1000:
        verdict = "met"
    elif ratios[1] >= 1000:
        verdict = "met without start-up"
    else:
        verdict = "not known: the peer was stopped first"
        faults.append("" if peer.unfinished else "under 1,000")
    cells = (work, name, *peer.cells(), *ours.cells(), f"{whole} ({net})")
    report.row(*cells, faults=faults, otherwise=verdict)


def decompositions(report: Report, patience: float) -> None:
    note = (
        f"Answers are numbers of components. {TIMES} For kunz, that is the mean over a file of "
        "copies, on one thread. numericalsgps has only the classical kind, and promises no minimum."
    )
    report.table("Decompositions beside the peers", note, *COLUMNS)
    for row in CLASSICAL + [row for row in instances.read() if row.name in M_IRREDUCIBLE]:
        ours = with_kunz(row)
        work = f"{row.name}, {'classical' if row.classical else 'm-irreducible'}"
        if row.classical:
            listing = f"DecomposeIntoIrreducibles(NumericalSemigroup({row.generators()}))"
            peer = with_gap(listing, patience * GAP_TIMEOUT, is_exact=False)
            compare(report, work, "numericalsgps", peer, ours)
        compare(report, work, "CP-SAT", with_program(row, patience * PROGRAM_TIMEOUT), ours)
        compare(report, work, "`--method paper`", with_paper(row, patience * PAPER_TIMEOUT), ours)


def hard_rows(report: Report, patience: float) -> None:
    note = (
        "kunz's time is for the whole process. That of HiGHS, on one thread, leaves out its "
        "start-up and the listing of the classes. Target: 10 times as fast, at the median."
    )
    report.table(
        "The hard rows beside HiGHS", note, "Row", "HiGHS", "Time", "kunz", "Time", "Ratio"
    )
    ratios = []
    for row in (row for row in instances.read() if row.tier == "hard"):
        run = measure(decompose(row), 60)
        found, peer = answer(run, row), with_highs(row, LISTING_TIMEOUT, patience * HIGHS_TIMEOUT)
        ratios.append(peer.net / run.seconds)
        agrees = peer.value == found.size if peer.is_exact else (peer.value or 1e9) >= found.size
        faults = [*found.faults, peer.fault, "" if agrees else "WRONG: the answers disagree"]
        ratio = f"{'> ' if peer.unfinished else ''}{ratios[-1]:.0f}"
        cells = (row.name, peer.cells()[0], duration(peer.net), found, duration(run.seconds), ratio)
        report.row(*cells, faults=faults, otherwise="")
    median = statistics.median(ratios)
    report.row("Median", "", "", "", "", f"{median:.0f}", faults=["under 10" * (median < 10)])


def families(report: Report, works: dict[str, str], timeout: float) -> None:
    for arguments, listing in works.items():
        command = [kunz(), *arguments.split()]
        run = measure(command, 120, discard="--count" not in command)
        counting = ["--fields", "count"] if "census" in command else ["--count"]
        counted = run if "--count" in command else run_once(command + counting, 120)
        fault = run.failure() or counted.failure()
        # The start-up is measured apart, so a difference near zero would be noise.
        net = max(run.seconds - kunz_startup(), run.seconds / 2)
        ours = Result(None if fault else int(counted.output), run.seconds, net, fault=fault)
        peer = with_gap(listing, timeout, is_exact=True)
        compare(report, f"`{arguments}`", "numericalsgps", peer, ours)


def small_families(report: Report, patience: float) -> None:
    note = (
        f"Answers are numbers of semigroups; kunz writes its lists to /dev/null. {TIMES} For kunz, "
        "start-up is the time of `kunz --version`, but at most half of the run."
    )
    report.table("Small families beside numericalsgps", note, *COLUMNS)
    families(report, SMALL_FAMILIES, patience * GAP_TIMEOUT)


def large_families(report: Report, patience: float) -> None:
    note = (
        "As above. numericalsgps has nothing for the m-irreducible kind or for sets of lengths, "
        "and the census of genus 36 is left out, as that of genus 30 is already beyond it."
    )
    report.table("Large families beside numericalsgps", note, *COLUMNS)
    families(report, LARGE_FAMILIES, patience * FAMILY_TIMEOUT)


def main() -> None:
    sections = {
        "decompositions": decompositions,
        "hard": hard_rows,
        "small-families": small_families,
        "large-families": large_families,
    }
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("sections", nargs="*", help=", ".join(sections))
    parser.add_argument("--patience", type=float, default=1, help="a factor for every timeout")
    options = parser.parse_args()
    if unknown := [name for name in options.sections if name not in sections]:
        parser.error(f"no section {', '.join(unknown)}; there are {', '.join(sections)}")
    print(f"{machine()}.")
    report = Report()
    for name in options.sections or sections:
        sections[name](report, options.patience)
    report.finish()


if __name__ == "__main__":
    main()
