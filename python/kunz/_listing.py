"""Lazy lists."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from decimal import Decimal
from typing import Any, TypeVar

from . import _core

T = TypeVar("T")


class Lazy(Iterator[T]):
    """The items of a native stream."""

    __slots__ = ("_ready", "_stream", "_wrap")

    def __init__(self, stream: _core.Stream, wrap: Callable[[Any], T]) -> None:
        self._stream = stream
        self._wrap = wrap
        self._ready: list[object] = []

    def __next__(self) -> T:
        if not self._ready:
            self._stream.refill(self._ready)
            if not self._ready:
                raise StopIteration
        return self._wrap(self._ready.pop())


class Listing(Lazy[T]):
    """An iterator that finds its items as they are asked for, and can count them all.

    >>> family = semigroups(genus=30)
    >>> next(family).frobenius, family.count()
    (59, 5646773)
    """

    __slots__ = ()

    def count(self) -> int:
        """The length of the whole list, mostly without listing it. The iterator does not move."""
        # int() refuses a string of thousands of digits.
        return int(Decimal(self._stream.count()))
