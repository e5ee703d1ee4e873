"""Showing how far long work has come, and keeping that at Ctrl-C."""

from __future__ import annotations

import sys
import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, TypeAlias, TypeVar

_Native = TypeVar("_Native")
_Result = TypeVar("_Result")

_QUIET_SECONDS = 1.0
_REDRAW_SECONDS = 0.2


@dataclass(frozen=True, kw_only=True)
class Progress:
    """What a ``progress`` function is called with, many times a second while the work lasts.

    A search has ``lower`` and ``upper``, the bounds on the minimum size. A walk has ``done`` and
    ``unit``, and ``total`` if that is known. ``seconds`` is the time so far.

    >>> print(Progress(seconds=3.2, lower=59, upper=62))
    the minimum is from 59 to 62 (3 s)
    """

    seconds: float
    lower: int | None = None
    upper: int | None = None
    done: int | None = None
    total: int | None = None
    unit: str | None = None

    def __str__(self) -> str:
        if self.lower is not None:
            state = f"the minimum is from {self.lower} to {self.upper}"
        elif self.done is None:
            state = "working"
        elif self.total is None:
            state = f"{self.done:,} {self.unit}"
        else:
            state = f"{self.done:,} of {self.total:,} {self.unit}"
        return f"{state} ({self.seconds:.0f} s)"


ShowProgress: TypeAlias = bool | Callable[[Progress], object] | None


def keeping_the_best(search: Callable[[], _Native], wrap: Callable[[_Native], _Result]) -> _Result:
    """Run a native search. A ``KeyboardInterrupt`` gets as ``best`` what it had found, or None."""
    found = None
    try:
        found = search()
        return wrap(found)
    except KeyboardInterrupt as stop:
        found = vars(stop).pop("_best", found)
        vars(stop)["best"] = None if found is None else wrap(found)
        raise


def _is_watched() -> bool:
    """Whether standard error goes to a terminal or a notebook."""
    is_notebook = type(sys.stderr).__module__.startswith("ipykernel")
    return is_notebook or (sys.stderr is not None and sys.stderr.isatty())


class Meter:
    """Passes reports to the user's function, or keeps them on one line of standard error."""

    def __init__(self, wanted: ShowProgress) -> None:
        self._wanted = _is_watched() if wanted is None else wanted
        self._start = time.monotonic()
        self._next_draw = _QUIET_SECONDS
        self._width = 0

    def close(self) -> None:
        if self._width:
            print(f"\r{'':{self._width}}\r", end="", file=sys.stderr, flush=True)

    def show(self, fields: dict[str, Any]) -> None:
        progress = Progress(seconds=time.monotonic() - self._start, **fields)
        if callable(self._wanted):
            self._wanted(progress)
        elif self._wanted and progress.seconds >= self._next_draw:
            self._next_draw = progress.seconds + _REDRAW_SECONDS
            line = f"{progress!s:{self._width}}"
            self._width = len(line)
            print(f"\r{line}", end="", file=sys.stderr, flush=True)
