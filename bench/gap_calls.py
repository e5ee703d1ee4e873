"""Measures a call of the GAP package, in a plain GAP and in passagemath's.

The plain GAP is the command that KUNZ_GAP names, or else `gap` on the PATH. It needs no
numericalsgps of its own, as it is given passagemath's.
"""

import argparse
import json
import os
import shutil
import statistics
import subprocess
import tempfile
from pathlib import Path

from harness import ROOT, Report, duration, kunz, python_with

TARGET = 0.003
PEER = "DecomposeIntoIrreducibles"
FUNCTIONS = ["DecomposeIntoMIrreducibles", "MinimumDecompositionIntoIrreducibles", PEER]

# Prints for each function: the nanoseconds of a call in each round, and whether all were right.
SCRIPT = """
LoadPackage("kunz", false);;
SetPrintFormattingStatus("*stdout*", false);;
generators := List(NumericalSemigroupsWithGenus(11), MinimalGenerators);;
for name in FUNCTIONS do
  times := [];
  for round in [1 .. 5] do
    family := List(generators, NumericalSemigroup);
    start := NanosecondsSinceEpoch();
    answers := List(family, ValueGlobal(name));
    Add(times, QuoInt(NanosecondsSinceEpoch() - start, Length(family)));
  od;
  right := List(answers, d -> Union(List(d, Gaps))) = List(family, Gaps) and Length(family) = 343;
  PrintTo("*stdout*", "[", times, ", ", right, "]\\n");
od;
""".replace("FUNCTIONS", json.dumps(FUNCTIONS))

IN_PYTHON = """
import sys, passagemath_gap
from sage.libs.gap.libgap import libgap
libgap.SetPackagePath("kunz", sys.argv[1])
libgap.Read(sys.argv[2])
"""


def measure(report: Report, name: str, command: list[str], path: str) -> None:
    environment = {**os.environ, "PATH": path}
    printed = subprocess.check_output(command, env=environment, stdin=subprocess.DEVNULL, text=True)
    rows = [json.loads(line) for line in printed.splitlines() if line.startswith("[")]
    times = [statistics.median(rounds) / 1e9 for rounds, _ in rows]
    faults = [
        "" if len(rows) == len(FUNCTIONS) and all(right for _, right in rows) else "wrong answers",
        f"over {duration(TARGET)}" if max(times[:-1]) > TARGET else "",
    ]
    report.row(name, *map(duration, times), faults=faults)


def main() -> None:
    argparse.ArgumentParser(description=__doc__).parse_args()
    python = python_with("passagemath-gap")
    libraries = [python, "-c", "import sysconfig; print(sysconfig.get_path('platlib'))"]
    root = Path(subprocess.check_output(libraries, text=True).strip(), "gap")
    report = Report()
    note = f"The mean over all 343; the median of 5 rounds. `{PEER}` is numericalsgps's own."
    report.table("A call on a semigroup of genus 11", note, "GAP", *(f"`{f}`" for f in FUNCTIONS))
    with tempfile.TemporaryDirectory() as folder:
        script, packages = Path(folder, "calls.g"), Path(folder, "pkg")
        script.write_text(SCRIPT)
        packages.mkdir()
        (packages / "kunz").symlink_to(ROOT / "gap")
        (packages / "numericalsgps").symlink_to(root / "pkg" / "numericalsgps")
        Path(folder, "kunz").symlink_to(kunz())
        path = f"{folder}{os.pathsep}{os.environ['PATH']}"
        options = ["-l", f"{folder};", "-r", "-q", "--quitonbreak", str(script)]
        if plain := os.environ.get("KUNZ_GAP") or shutil.which("gap"):
            measure(report, "Plain", [plain, *options], path)
        else:
            report.row("Plain", *[""] * len(FUNCTIONS), faults=["no gap on the PATH"])
        measure(report, "passagemath's", [str(root / "gap"), "-l", str(root), "-A", *options], path)
        in_python = [python, "-c", IN_PYTHON, str(ROOT / "gap"), str(script)]
        measure(report, "passagemath's, in Python", in_python, path)
    report.finish()


if __name__ == "__main__":
    main()
