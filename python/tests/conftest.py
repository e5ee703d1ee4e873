import json
from pathlib import Path

import pytest

import kunz

ROOT = Path(__file__).parents[2]


def _json_lines(path):
    return [json.loads(line) for line in path.read_text().splitlines()]


@pytest.fixture(scope="session")
def root():
    return ROOT


@pytest.fixture(scope="session")
def cases():
    """Reads a file of expected values, which the Rust tests use too."""
    return lambda name: _json_lines(ROOT / "crates/kunz/tests/cases" / f"{name}.jsonl")


@pytest.fixture(scope="session")
def hard():
    """A semigroup whose classical minimum no search proves in hours."""
    rows = _json_lines(ROOT / "bench/instances.jsonl")
    row = next(row for row in rows if row["name"] == "random-10000-20-3-classical")
    return kunz.NumericalSemigroup(row["semigroup"])
