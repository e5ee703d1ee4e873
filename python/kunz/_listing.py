"""Lazy lists."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from decimal import Decimal
from threading import RLock
from typing import Any, TypeVar

from . import _core

T = TypeVar("T")


class Lazy(Iterator[T]):
    """The items of a native stream. Threads can share it, and each item goes to one of them."""

    __slots__ = ("_ready", "_refilling", "_stream", "_wrap")

    def __init__(self, stream: _core.Stream, wrap: Callable[[Any], T]) -> None:
        self._stream = stream
        self._wrap = wrap
        self._ready: list[object] = []
        self._refilling = RLock()

    def __next__(self) -> T:
        while True:
            try:
                item = self._ready.pop()
            except IndexError:
                pass
            else:
                return self._wrap(item)
            with self._refilling:
                if not self._ready and not self._stream.refill(self._ready):
                    raise StopIteration


class Listing(Lazy[T]):
    """An iterator that finds its items as they are asked for, and can count them all.

    A ``time_limit`` counts from the making of the iterator, and anew for each :meth:`count`. When
    it has passed, they raise ``TimeoutError``, which says how far they came.

    >>> family = semigroups(genus=30)
    >>> next(family).frobenius, family.count()
    (59, 5646773)
    """

    __slots__ = ()

    def count(self) -> int:
        """The length of the whole list, mostly without listing it. The iterator does not move."""
        # int() refuses a string of thousands of digits.
        return int(Decimal(self._stream.count()))
