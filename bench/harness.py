"""What the benchmarks share: the binary, timed runs, Markdown tables and an environment."""

import json
import os
import platform
import statistics
import subprocess
import sys
import tempfile
import textwrap
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

BENCH = Path(__file__).resolve().parent
ROOT = BENCH.parent
MIB = 1 << 20


@cache
def kunz() -> str:
    """The release binary, freshly built, unless KUNZ_BINARY names another."""
    if given := os.environ.get("KUNZ_BINARY"):
        return str(Path(given).resolve(strict=True))
    build = ["cargo", "build", "--release", "--package", "kunz-cli"]
    build += ["--message-format", "json-render-diagnostics"]
    messages = subprocess.run(build, cwd=ROOT, check=True, stdout=subprocess.PIPE, text=True).stdout
    built = [json.loads(line).get("executable") for line in messages.splitlines()]
    return str(next(path for path in built if path))


def python_with(*requirements: str) -> str:
    """The Python of an environment with these packages: KUNZ_PEERS, or else target/peers."""
    folder = Path(os.environ.get("KUNZ_PEERS", ROOT / "target" / "peers")).absolute()
    python = folder / "bin" / "python"
    if not python.exists():
        subprocess.run([sys.executable, "-m", "venv", folder], check=True)
    install = [str(python), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    subprocess.run([*install, *requirements], check=True, stdout=sys.stderr)
    return str(python)


@dataclass(frozen=True)
class Run:
    """One whole process, from its start to its exit."""

    seconds: float
    peak: int
    code: int
    timed_out: bool
    output: str
    errors: str

    def failure(self, *codes: int) -> str:
        """Why the run did not end with one of these exit codes (by default 0), or nothing."""
        if self.timed_out:
            return f"killed after {duration(self.seconds)}"
        if self.code in (codes or (0,)):
            return ""
        last_words = self.errors.strip().rpartition("\n")[2][:100]
        return f"exit code {self.code} {last_words}".strip()


def run_once(
    command: Sequence[str],
    timeout: float,
    *,
    discard: bool = False,
    interrupt_after: float = 0,
    signal: str = "SIGINT",
) -> Run:
    """Output goes to a file, or with `discard` to /dev/null."""
    with tempfile.TemporaryDirectory() as folder:
        output, errors = Path(os.devnull if discard else f"{folder}/out"), Path(folder, "errors")
        stopwatch = [sys.executable, "-I", "-S", BENCH / "stopwatch.py", output, errors]
        report = subprocess.check_output(
            [*map(str, [*stopwatch, timeout, interrupt_after, signal]), *command], text=True
        )
        seconds, peak, code, killed = report.split()
        texts = (path.read_text(errors="replace") for path in (output, errors))
        return Run(float(seconds), int(peak), int(code), killed == "1", *texts)


# For each command measured beside the binary that KUNZ_BASELINE names: its time, and that one's.
PAIRS: list[tuple[str, float, float]] = []


def measure(command: Sequence[str], timeout: float, *, discard: bool = False) -> Run:
    """The median time and largest peak of up to 9 runs: as many as start within a second.

    Runs of a baseline alternate with them, so that both meet the same noise.
    """
    baseline = os.environ.get("KUNZ_BASELINE") if command[0] == kunz() else None
    runs: list[Run] = []
    others: list[Run] = []
    while len(runs) < (3 if baseline else 1) or len(runs) < 9 and sum(r.seconds for r in runs) < 1:
        runs.append(run_once(command, timeout, discard=discard))
        if runs[-1].failure():
            return runs[-1]
        if baseline and not (others and others[-1].failure()):
            others.append(run_once([baseline, *command[1:]], timeout, discard=discard))
    seconds = statistics.median(run.seconds for run in runs)
    if others and not others[-1].failure():
        words = " ".join(textwrap.shorten(word.replace(",", ", "), 40) for word in command[1:])
        PAIRS.append((words, seconds, statistics.median(run.seconds for run in others)))
    return replace(runs[-1], seconds=seconds, peak=max(run.peak for run in runs))


def duration(seconds: float) -> str:
    scale, unit = (1, "s") if seconds >= 1 else (1e3, "ms") if seconds >= 1e-3 else (1e6, "µs")
    return f"{float(f'{seconds * scale:.3g}'):g} {unit}"


def memory(size: int) -> str:
    return f"{size / MIB:,.0f} MiB"


def machine() -> str:
    cpuinfo = Path("/proc/cpuinfo")
    lines = cpuinfo.read_text().splitlines() if cpuinfo.exists() else []
    models = [line.partition(":")[2].strip() for line in lines if line.startswith("model name")]
    version = subprocess.check_output([kunz(), "--version"], text=True).strip()
    model = models[0] if models else platform.machine()
    return f"{version} on {platform.system()}, {os.cpu_count()} cores of {model}"


class Report:
    """Markdown on standard output, a row at a time, with a count of the rows that fail."""

    def __init__(self) -> None:
        self.failures = 0

    def table(self, title: str, note: str, *columns: str) -> None:
        """Starts a table. It gets a last column, for the verdict."""
        print(f"\n### {title}\n\n{note}\n")
        print("|", " | ".join([*columns, "Verdict"]), "|")
        print("|---" * (len(columns) + 1) + "|", flush=True)

    def row(self, *cells: object, faults: Sequence[str], otherwise: str = "met") -> None:
        """A row, whose verdict is those of `faults` that are not empty."""
        found = "; ".join(fault for fault in faults if fault)
        self.failures += bool(found)
        texts = [*map(str, cells), f"**{found}**" if found else otherwise]
        print("|", " | ".join(text.replace("|", "\\|") for text in texts), "|", flush=True)

    def finish(self) -> None:
        if PAIRS:
            mean = statistics.geometric_mean(ours / theirs for _, ours, theirs in PAIRS)
            note = f"Target: within the noise of 20% and 1 ms. The mean ratio is {mean:.2f}."
            self.table("Beside the baseline", note, "Command", "Time", "Baseline", "Ratio")
        for words, ours, theirs in PAIRS:
            cells = (words, duration(ours), duration(theirs), f"{ours / theirs:.2f}")
            self.row(*cells, faults=["slower" if ours > 1.2 * theirs + 0.001 else ""])
        if self.failures:
            sys.exit(f"\nRows that missed a target or were wrong: {self.failures}")


def excess(run: Run, seconds: float, peak: int | None = None) -> list[str]:
    """The targets that the run missed."""
    return [
        f"over {duration(seconds)}" if run.seconds > seconds else "",
        f"over {memory(peak)}" if peak and run.peak > peak else "",
    ]
