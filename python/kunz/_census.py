"""The census: every semigroup of a family, decomposed or counted by its invariants."""

from __future__ import annotations

import operator
import os
from collections.abc import Iterable
from contextlib import ExitStack
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, SupportsFloat, SupportsIndex, TypedDict, overload

from . import _core
from ._decomposition import kind_name
from ._errors import InvalidError
from ._family import Span, query
from ._progress import ShowProgress
from ._semigroup import NumericalSemigroup

if TYPE_CHECKING:
    from distributed import Client
    from typing_extensions import Unpack


@dataclass(frozen=True, kw_only=True)
class Tally:
    """What a :func:`census` found in one genus, or without genera for one Frobenius number.

    >>> tally = census(genus=6, classical=True, lengths=True)
    >>> tally.count, tally.minimum, tally.largest
    (23, {1: 9, 2: 13, 3: 1}, NumericalSemigroup(7, 8, 9, 10, 11, 12, 13))
    >>> tally.lengths
    {(1,): 9, (2,): 10, (2, 3): 3, (3,): 1}
    """

    # None only without genera, so a type checker does not make other callers test for it.
    genus: int | Any
    frobenius: int | None = None
    """Given in place of ``genus``, if the census has no genera."""
    kind: str
    into: str | None = None
    count: int
    """The number of semigroups."""
    minimum: dict[int, int]
    """For each size, how many semigroups have it as their minimum; 0 is for no decomposition."""
    largest: NumericalSemigroup | None
    """A semigroup that needs the most components, if any has a decomposition."""
    lengths: dict[tuple[int, ...], int] | None
    """For each set of lengths, how many semigroups have it; if lengths were asked for."""
    not_intervals: list[NumericalSemigroup] | None
    """The semigroups whose set of lengths is no interval; if lengths were asked for."""


class _Options(TypedDict, total=False):
    multiplicity: Span
    only: str | None
    where: str | None
    classical: bool
    into: str | None
    lengths: bool
    out: str | os.PathLike[str] | None
    shard: tuple[SupportsIndex, SupportsIndex]
    client: Client | None
    time_limit: SupportsFloat | None
    threads: SupportsIndex | None
    progress: ShowProgress


@overload
def census(
    genus: Span = None, *, frobenius: Span = None, by: Iterable[str], **options: Unpack[_Options]
) -> list[dict[str, int]]: ...
@overload
def census(
    genus: SupportsIndex, *, frobenius: Span = None, by: None = None, **options: Unpack[_Options]
) -> Tally: ...
@overload
def census(
    genus: range, *, frobenius: Span = None, by: None = None, **options: Unpack[_Options]
) -> list[Tally]: ...
@overload
def census(*, frobenius: SupportsIndex, by: None = None, **options: Unpack[_Options]) -> Tally: ...
@overload
def census(*, frobenius: range, by: None = None, **options: Unpack[_Options]) -> list[Tally]: ...
def census(
    genus: Span = None,
    *,
    frobenius: Span = None,
    multiplicity: Span = None,
    only: str | None = None,
    where: str | None = None,
    classical: bool = False,
    into: str | None = None,
    by: Iterable[str] | None = None,
    lengths: bool = False,
    out: str | os.PathLike[str] | None = None,
    shard: tuple[SupportsIndex, SupportsIndex] = (1, 1),
    client: Client | None = None,
    time_limit: SupportsFloat | None = None,
    threads: SupportsIndex | None = None,
    progress: ShowProgress = None,
) -> Tally | list[Tally] | list[dict[str, int]]:
    """Decompose every semigroup of a family, and tabulate the minimum sizes.

    The family is that of :func:`semigroups`. There is a :class:`Tally` for each genus, or without
    ``genus`` for each Frobenius number, and a ``range`` of those gives a list. ``lengths``
    tabulates the sets of lengths too. With ``by``, the result is one table instead, as
    ``pandas.DataFrame`` takes it: a dict for each combination of those invariants that occurs.

    ``out`` is a folder that records each finished piece, so that the same call or the command
    resumes. ``shard=(i, n)`` does only share i, from 1, of n. With ``client``, a
    ``dask.distributed.Client``, the pieces run on its workers, which need kunz but not the folder.
    After ``time_limit`` seconds it raises ``TimeoutError``, and ``out`` keeps the finished pieces.

    >>> census(genus=8).minimum
    {1: 19, 2: 33, 3: 14, 4: 1}
    >>> [tally.count for tally in census(range(4, 8), classical=True)]
    [7, 12, 23, 39]
    >>> census(genus=4, by=["symmetric"])
    [{'symmetric': False, 'count': 4}, {'symmetric': True, 'count': 3}]
    """
    family = query(genus, frobenius, multiplicity, only, where, classical, into)
    units = frobenius if genus is None else genus
    if isinstance(units, range) and not units:
        raise InvalidError(f"a census takes one or more consecutive numbers, not {units}")
    columns = None if by is None else by.split(",") if isinstance(by, str) else list(by)
    with ExitStack() as cleanup:
        if client is not None:
            # Dask is optional, and slow to import.
            from . import _cluster

            if out is None:
                last = units[-1] if isinstance(units, range) else operator.index(units or 0)
                out = cleanup.enter_context(_cluster.scratch_folder(last))
        job = _core.Census(family, bool(lengths), columns, shard, out)
        if client is not None:
            _cluster.run_pending(job, client, time_limit, progress)
            # What is left is to add up.
            time_limit = None
        if columns is not None:
            return job.table((time_limit, threads, progress))
        tallies = [
            Tally(
                genus=None if genus is None else unit,
                frobenius=unit if genus is None else None,
                kind=kind_name(classical),
                into=None if into is None else into.replace("_", "-"),
                count=sum(minimum.values()),
                minimum=minimum,
                largest=None if largest is None else NumericalSemigroup._wrap(largest),
                lengths=None if sets is None else {tuple(sizes): n for sizes, n in sets},
                not_intervals=list(map(NumericalSemigroup._wrap, others)) if lengths else None,
            )
            for unit, minimum, largest, sets, others in job.run((time_limit, threads, progress))
        ]
    return tallies if isinstance(units, range) else tallies[0]
