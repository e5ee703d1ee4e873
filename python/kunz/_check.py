"""Checking someone's decomposition."""

from __future__ import annotations

from dataclasses import dataclass, field

from . import _semigroup


@dataclass(frozen=True, kw_only=True)
class Check:
    """The result of :meth:`NumericalSemigroup.check`. It is true if ``valid``, and prints in words.

    ``faults`` are sentences with witnesses. Unless there are none, the rest is ``None``:
    ``redundant``, the positions from 1 of the components that can each be dropped alone;
    ``lower_bound``; ``minimum``, the least size if it is proved; and ``optimal``, which is true if
    ``size`` is proved least, false if a smaller one was found, and otherwise ``None``.

    >>> check = NumericalSemigroup(3, 7, 8).check(["3,4", "3,5,7", "3,4,5"])
    >>> check.valid, check.redundant, check.minimum, check.optimal
    (True, [3], 2, False)
    """

    semigroup: _semigroup.NumericalSemigroup
    kind: str
    into: str | None
    size: int
    faults: list[str] = field(hash=False)
    redundant: list[int] | None = field(hash=False)
    lower_bound: int | None
    minimum: int | None
    optimal: bool | None
    _words: str = field(repr=False, compare=False)

    @property
    def valid(self) -> bool:
        """Whether the components are of the right kind, and intersect to the semigroup."""
        return not self.faults

    @property
    def irredundant(self) -> bool | None:
        """If it is valid, whether no component can be dropped."""
        return None if self.redundant is None else not self.redundant

    def __bool__(self) -> bool:
        return self.valid

    def __str__(self) -> str:
        return self._words
