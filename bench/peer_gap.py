"""Evaluates an expression with numericalsgps, and prints its value and time as JSON."""

import json
import sys
import time
from importlib import import_module


def main() -> None:
    import_module("passagemath_gap")
    gap = import_module("sage.libs.gap.libgap").libgap
    gap.LoadPackage("numericalsgps")
    start = time.perf_counter()
    value = gap.eval(sys.argv[1])
    print(json.dumps({"value": str(value), "seconds": time.perf_counter() - start}))


if __name__ == "__main__":
    main()
