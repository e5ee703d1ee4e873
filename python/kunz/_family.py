"""Families of semigroups, by their invariants."""

from __future__ import annotations

import operator
from typing import SupportsFloat, SupportsIndex, TypeAlias

from . import _core
from ._errors import InvalidError, LimitError
from ._given import is_classical
from ._listing import Listing
from ._progress import ShowProgress
from ._semigroup import NumericalSemigroup

Span: TypeAlias = SupportsIndex | range | None


def _ends(name: str, span: Span) -> tuple[int, int] | None:
    if span is None:
        return None
    if isinstance(span, str | tuple | list):
        raise TypeError(f"give the {name} as one integer or a range, such as range(1, 6)")
    if not isinstance(span, range):
        return operator.index(span), operator.index(span)
    if span.step != 1:
        raise InvalidError(
            f"the {name} must be consecutive numbers, not {span}; "
            "where= can pick from them, as in where='genus % 2 == 0'"
        )
    return (span[0], span[-1]) if span else (1, 0)


def query(
    genus: Span,
    frobenius: Span,
    multiplicity: Span,
    only: str | None,
    where: str | None,
    classical: bool,
    into: str | None,
) -> _core.Query:
    """The family that :func:`semigroups` and :func:`census` both take."""
    if genus is None and frobenius is None:
        raise InvalidError("a family needs a genus or a Frobenius number, or it has no end")
    if not isinstance(where, str | None):
        raise TypeError("where= takes an expression as a str, such as 'type == 3'")
    numbers = _ends("Frobenius numbers", frobenius)
    if any(end.bit_length() > 63 for end in numbers or ()):
        raise LimitError("the Frobenius number is past the limit of 2^62 - 1")
    genera, multiplicities = _ends("genera", genus), _ends("multiplicities", multiplicity)
    return _core.Query(genera, numbers, multiplicities, only, where, is_classical(classical), into)


def semigroups(
    *,
    genus: Span = None,
    frobenius: Span = None,
    multiplicity: Span = None,
    only: str | None = None,
    where: str | None = None,
    classical: bool = False,
    into: str | None = None,
    time_limit: SupportsFloat | None = None,
    threads: SupportsIndex | None = None,
    progress: ShowProgress = None,
) -> Listing[NumericalSemigroup]:
    """Every semigroup with these invariants, of which ``genus`` or ``frobenius`` is needed.

    Each is a number or a ``range``. Ranges ascend: the genus first, then the Frobenius number, then
    the multiplicity. ``only`` names a property, such as ``"symmetric"`` or ``"m-irreducible"``.
    ``where`` keeps those for which an expression in their invariants is true. In it, ``minimum``
    and ``greatest_length`` are for ``classical``, and ``minimum`` for ``into`` too.

    >>> [str(S) for S in semigroups(genus=3, only="symmetric")]
    ['<3,4>', '<2,7>']
    >>> semigroups(genus=range(1, 13), where="m_minimum - classical_minimum >= 3").count()
    2
    """
    family = query(genus, frobenius, multiplicity, only, where, classical, into)
    return Listing(family.stream((time_limit, threads, progress)), NumericalSemigroup._wrap)
