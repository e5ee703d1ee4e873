"""The census: every semigroup of a genus, decomposed."""

from __future__ import annotations

import operator
import os
from contextlib import ExitStack
from dataclasses import dataclass
from typing import TYPE_CHECKING, SupportsFloat, SupportsIndex, TypedDict, overload

from . import _core
from ._decomposition import kind_name
from ._errors import InvalidError
from ._progress import ShowProgress
from ._semigroup import NumericalSemigroup

if TYPE_CHECKING:
    from distributed import Client
    from typing_extensions import Unpack


@dataclass(frozen=True, kw_only=True)
class Tally:
    """What a :func:`census` found in one genus."""

    genus: int
    kind: str
    count: int
    """The number of semigroups."""
    minimum: dict[int, int]
    """For each size, how many semigroups have it as their minimum."""
    largest: NumericalSemigroup | None
    """A semigroup that needs the most components, if there are any semigroups."""
    lengths: dict[tuple[int, ...], int] | None
    """For each set of lengths, how many semigroups have it; if lengths were asked for."""
    not_intervals: list[NumericalSemigroup] | None
    """The semigroups whose set of lengths is no interval; if lengths were asked for."""


class _Options(TypedDict, total=False):
    classical: bool
    lengths: bool
    multiplicity: SupportsIndex | None
    out: str | os.PathLike[str] | None
    shard: tuple[SupportsIndex, SupportsIndex]
    client: Client | None
    time_limit: SupportsFloat | None
    threads: SupportsIndex | None
    progress: ShowProgress


@overload
def census(genus: SupportsIndex, **options: Unpack[_Options]) -> Tally: ...
@overload
def census(genus: range, **options: Unpack[_Options]) -> list[Tally]: ...
def census(
    genus: SupportsIndex | range,
    *,
    classical: bool = False,
    lengths: bool = False,
    multiplicity: SupportsIndex | None = None,
    out: str | os.PathLike[str] | None = None,
    shard: tuple[SupportsIndex, SupportsIndex] = (1, 1),
    client: Client | None = None,
    time_limit: SupportsFloat | None = None,
    threads: SupportsIndex | None = None,
    progress: ShowProgress = None,
) -> Tally | list[Tally]:
    """Decompose every semigroup of a genus, and tabulate the minimum sizes.

    A ``range`` of genera gives a list, with one :class:`Tally` for each. ``lengths`` tabulates the
    sets of lengths too. ``out`` is a folder that records each finished piece, so that the same call
    or the command resumes. ``shard=(i, n)`` does only share i, from 1, of n. With ``client``, a
    ``dask.distributed.Client``, the pieces run on its workers, which need kunz but not the folder.
    After ``time_limit`` seconds it raises ``TimeoutError``, and ``out`` keeps the finished pieces.

    >>> census(genus=8).minimum
    {1: 19, 2: 33, 3: 14, 4: 1}
    >>> [tally.count for tally in census(range(4, 8), classical=True)]
    [7, 12, 23, 39]
    """
    if isinstance(genus, range) and (genus.step != 1 or not genus):
        raise InvalidError(f"the genera must be one or more consecutive numbers, not {genus}")
    genera = (genus[0], genus[-1]) if isinstance(genus, range) else (genus, genus)
    with ExitStack() as cleanup:
        if client is not None:
            # Dask is optional, and slow to import.
            from . import _cluster

            if out is None:
                out = cleanup.enter_context(_cluster.scratch_folder(operator.index(genera[1])))
        job = _core.Census(genera, bool(classical), bool(lengths), multiplicity, shard, out)
        if client is not None:
            _cluster.run_pending(job, client, time_limit, progress)
            # What is left is to add up.
            time_limit = None
        tallies = [
            Tally(
                genus=number,
                kind=kind_name(classical),
                count=sum(minimum.values()),
                minimum=minimum,
                largest=None if largest is None else NumericalSemigroup._wrap(largest),
                lengths=None if sets is None else {tuple(sizes): n for sizes, n in sets},
                not_intervals=list(map(NumericalSemigroup._wrap, others)) if lengths else None,
            )
            for number, minimum, largest, sets, others in job.run((time_limit, threads, progress))
        ]
    return tallies if isinstance(genus, range) else tallies[0]
