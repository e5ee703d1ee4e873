"""The semigroup."""

from __future__ import annotations

import operator
from collections.abc import Iterable, Mapping
from functools import reduce
from itertools import chain
from numbers import Integral
from typing import Any, Literal, SupportsFloat, SupportsIndex, TypeAlias

from . import _check, _core, _decomposition
from ._errors import InvalidError
from ._given import build, from_one, is_classical, members
from ._invariants import Invariants
from ._listing import Listing
from ._picture import Picture
from ._progress import ShowProgress, keeping_the_best

Numbers: TypeAlias = Iterable[SupportsIndex]


class NumericalSemigroup(Invariants):
    """A subset of N with 0, closed under addition, with finitely many gaps. It is immutable.

    Give its generators, an iterable of them, text in any of the command's notations, or a record
    with the keys that files have. Anything with ``__index__`` is an integer. ``in`` is membership,
    ``&`` intersection and ``<=`` inclusion.

    >>> S = NumericalSemigroup(5, 7, 9)
    >>> S == NumericalSemigroup([9, 5, 7, 14]) == NumericalSemigroup("{0,5,7,9,10,12,14,->}")
    True
    >>> NumericalSemigroup({"gaps": [1, 2, 4]})
    NumericalSemigroup(3, 5, 7)
    >>> 12 in S, S <= NumericalSemigroup(2, 5), S & NumericalSemigroup(3, 7)
    (True, True, NumericalSemigroup(7, 9, 10, 12, 15))
    """

    __slots__ = ()

    def __new__(cls, *generators: SupportsIndex | Given) -> NumericalSemigroup:
        self = object.__new__(cls)
        is_one = len(generators) == 1
        self._native = from_one(generators[0]) if is_one else _core.build("generators", generators)
        return self

    @staticmethod
    def _wrap(core: _core.Semigroup) -> NumericalSemigroup:
        self = object.__new__(NumericalSemigroup)
        self._native = core
        return self

    @classmethod
    def from_generators(cls, generators: Numbers) -> NumericalSemigroup:
        """The semigroup of all sums of these numbers.

        >>> NumericalSemigroup.from_generators(range(4, 12))
        NumericalSemigroup(4, 5, 6, 7)
        """
        return cls._wrap(build("generators", generators))

    @classmethod
    def from_gaps(cls, gaps: Numbers) -> NumericalSemigroup:
        """The semigroup with exactly these gaps.

        >>> NumericalSemigroup.from_gaps([1, 2, 4])
        NumericalSemigroup(3, 5, 7)
        """
        return cls._wrap(build("gaps", gaps))

    @classmethod
    def from_small_elements(cls, elements: Numbers) -> NumericalSemigroup:
        """The semigroup of these elements, 0 among them, and every larger number.

        >>> NumericalSemigroup.from_small_elements([0, 3, 5])
        NumericalSemigroup(3, 5, 7)
        """
        return cls._wrap(build("elements", elements))

    @classmethod
    def from_apery(cls, elements: Numbers) -> NumericalSemigroup:
        """The semigroup with this Apéry set, in any order, for the element that is its size.

        >>> NumericalSemigroup.from_apery([0, 7, 9, 16, 18])
        NumericalSemigroup(5, 7, 9)
        """
        return cls._wrap(build("apery", elements))

    @classmethod
    def from_coordinates(cls, coordinates: Numbers) -> NumericalSemigroup:
        """The semigroup with the coordinates (w(1), …, w(m - 1)).

        >>> NumericalSemigroup.from_coordinates([16, 7, 18, 9])
        NumericalSemigroup(5, 7, 9)
        """
        return cls._wrap(build("coords", coordinates))

    @classmethod
    def from_kunz_coordinates(cls, coordinates: Numbers) -> NumericalSemigroup:
        """The semigroup with the Kunz coordinates (w(i) - i)/m.

        >>> NumericalSemigroup.from_kunz_coordinates([3, 1, 3, 1])
        NumericalSemigroup(5, 7, 9)
        """
        return cls._wrap(build("kunz", coordinates))

    def __contains__(self, x: SupportsIndex) -> bool:
        number = operator.index(x)
        return number > self.frobenius or (number >= 0 and self._native.contains(number))

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, NumericalSemigroup):
            return NotImplemented
        return self._native == other._native

    def __hash__(self) -> int:
        return hash(self._native)

    def __le__(self, other: NumericalSemigroup) -> bool:
        if not isinstance(other, NumericalSemigroup):
            return NotImplemented
        return self._native.is_subset(other._native)

    def __lt__(self, other: NumericalSemigroup) -> bool:
        return self != other and self.__le__(other)

    def __and__(self, other: NumericalSemigroup) -> NumericalSemigroup:
        if not isinstance(other, NumericalSemigroup):
            return NotImplemented
        return self._wrap(self._native.intersection(other._native))

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.generators,)

    def decompose(
        self,
        classical: bool = False,
        time_limit: SupportsFloat | None = None,
        *,
        into: str | None = None,
        method: Literal["fast", "paper"] = "fast",
        certificate_format: SupportsIndex = 2,
        threads: SupportsIndex | None = None,
        progress: ShowProgress = None,
    ) -> _decomposition.Decomposition:
        """A decomposition with the fewest m-irreducible components, or irreducible ones if
        ``classical``.

        After ``time_limit`` seconds the result is the best so far, and may not be ``optimal``.
        A ``KeyboardInterrupt`` has that as ``best``, which is ``None`` if there was none yet.
        ``method="paper"`` runs Blanco and Rosales's algorithms, which suit only small semigroups.
        ``certificate_format=1`` keeps the search to the proofs of that format.

        >>> d = NumericalSemigroup("{0,9,17,18,24,->}").decompose(classical=True)
        >>> len(d), d.optimal
        (4, True)

        With ``into``, every component is ``"symmetric"`` or ``"pseudo-symmetric"``, or unless
        ``classical``, ``"m-symmetric"`` or ``"m-pseudo-symmetric"``. The result is empty if there
        is no such decomposition.

        >>> d = NumericalSemigroup(3, 5, 7).decompose(classical=True, into="symmetric")
        >>> bool(d), d.obstruction
        (False, [4])
        """
        options, newest = (time_limit, threads, progress), operator.index(certificate_format)
        if newest not in (1, 2):
            raise InvalidError("certificate_format is 1 or 2")
        if into is not None and newest == 1:
            raise InvalidError("into does not go with certificate_format=1, which cannot name it")
        if into is not None and method == "paper":
            raise InvalidError("into does not go with method='paper', which takes any component")
        if method == "fast":
            return keeping_the_best(
                lambda: self._native.decompose(is_classical(classical), into, newest, options),
                lambda core: _decomposition.Decomposition(self, classical, core, None),
            )
        if method == "paper":
            return keeping_the_best(
                lambda: self._native.steps(is_classical(classical), options),
                lambda found: _decomposition.Decomposition(self, classical, *found),
            )
        raise InvalidError(f"{method!r} is not a method; use 'fast' or 'paper'")

    def check(
        self,
        components: Iterable[Numbers | str | NumericalSemigroup],
        classical: bool = False,
        time_limit: SupportsFloat | None = None,
        *,
        into: str | None = None,
        threads: SupportsIndex | None = None,
        progress: ShowProgress = None,
    ) -> _check.Check:
        """Whether these components are a decomposition, an irredundant one and a minimum one.

        The options are those of :meth:`decompose`.

        >>> NumericalSemigroup(3, 7, 8).check(["3,4", "3,4,5"]).faults
        ['The components do not intersect to S: each of them contains its gap 4.']
        """
        if not isinstance(components, str | NumericalSemigroup):
            components = list(components)
        if not isinstance(components, list) or any(isinstance(T, Integral) for T in components):
            raise TypeError("the components are a list of semigroups, as in S.check([T1, T2])")
        given, options = list(map(from_one, components)), (time_limit, threads, progress)
        found = _core.check(self._native, given, is_classical(classical), into, options)
        return _check.Check(semigroup=self, _words=found.pop("words"), **found)

    def oversemigroups(
        self,
        classical: bool = False,
        *,
        minimal: bool = False,
        only: str | None = None,
        where: str | None = None,
        time_limit: SupportsFloat | None = None,
        threads: SupportsIndex | None = None,
        progress: ShowProgress = None,
    ) -> Listing[NumericalSemigroup]:
        """The semigroups that contain this one, itself first: those with the same multiplicity, or
        all if ``classical``.

        ``minimal`` keeps the inclusion-minimal irreducible ones of that kind. ``only`` names a
        property, such as ``"symmetric"`` or ``"m-irreducible"``. ``where`` is an expression in
        their invariants, as for :func:`semigroups`.

        >>> list(NumericalSemigroup(3, 8, 10).oversemigroups(minimal=True))
        [NumericalSemigroup(3, 5), NumericalSemigroup(3, 4)]
        """
        options = (time_limit, threads, progress)
        stream = self._native.oversemigroups(
            is_classical(classical), bool(minimal), only, where, options
        )
        return Listing(stream, self._wrap)

    def decompositions(
        self,
        classical: bool = False,
        *,
        minimum: bool = False,
        time_limit: SupportsFloat | None = None,
        threads: SupportsIndex | None = None,
        progress: ShowProgress = None,
    ) -> Listing[_decomposition.Components]:
        """Every irredundant decomposition, or every one of ``minimum`` size.

        >>> NumericalSemigroup(10, 12, 19, 27).decompositions().count()
        12
        """
        options = (time_limit, threads, progress)
        stream = self._native.decompositions(is_classical(classical), bool(minimum), options)
        return Listing(stream, _decomposition.Components._from_parts)

    def lengths(
        self,
        classical: bool = False,
        time_limit: SupportsFloat | None = None,
        *,
        threads: SupportsIndex | None = None,
        progress: ShowProgress = None,
    ) -> _decomposition.Lengths:
        """The sizes that irredundant decompositions have, with an example of each.

        >>> list(NumericalSemigroup(range(10, 20)).lengths(classical=True))
        [3, 4, 5]
        """
        return keeping_the_best(
            lambda: self._native.lengths(is_classical(classical), (time_limit, threads, progress)),
            lambda core: _decomposition.Lengths(self, classical, core),
        )

    def draw(
        self,
        picture: Literal["decomposition", "lattice", "poset"] = "decomposition",
        classical: bool = False,
        time_limit: SupportsFloat | None = None,
        *,
        into: str | None = None,
        threads: SupportsIndex | None = None,
        progress: ShowProgress = None,
    ) -> Picture:
        """A picture of a minimum decomposition, the lattice of oversemigroups or the Apéry poset.

        ``into`` is as for :meth:`decompose`. If there is no such decomposition, the picture shows
        the obstruction.

        >>> "digraph" in NumericalSemigroup(5, 11, 14).draw("lattice").dot()
        True
        """
        options = (time_limit, threads, progress)
        return Picture(self._native.draw(picture, is_classical(classical), into, options))

    def __str__(self) -> str:
        return f"<{','.join(map(str, self.generators))}>"

    def __repr__(self) -> str:
        return f"NumericalSemigroup({_core.arguments(self.generators)})"

    def to_gap(self) -> str:
        """An expression for GAP's numericalsgps package.

        >>> NumericalSemigroup(5, 7, 9).to_gap()
        'NumericalSemigroup(5,7,9)'
        """
        return f"NumericalSemigroup({','.join(map(str, self.generators))})"

    def to_latex(self) -> str:
        r"""LaTeX, for math mode.

        >>> print(NumericalSemigroup(5, 7, 9).to_latex())
        \langle 5,7,9\rangle
        """
        return self._latex(False)

    def _latex(self, is_displayed: bool) -> str:
        return _core.latex(self.generators, 0, lambda _: [], is_displayed)

    def _latex_(self) -> str:
        """Sage's ``latex``."""
        return self.to_latex()

    def _repr_latex_(self) -> str:
        return self._latex(True)


Given: TypeAlias = Numbers | str | Mapping[str, Any] | NumericalSemigroup


class Component(NumericalSemigroup):
    """A semigroup in a decomposition. It equals the plain semigroup with the same elements.

    >>> T = NumericalSemigroup(5, 11, 14).decompose()[0]
    >>> T.covers, T.class_, T.ring
    ([23], 'symmetric', 'Gorenstein')
    """

    __slots__ = ("_covers",)
    _covers: list[int]

    @staticmethod
    def _from_part(part: tuple[_core.Semigroup, list[int]]) -> Component:
        self = object.__new__(Component)
        self._native, self._covers = part
        return self

    @property
    def covers(self) -> list[int]:
        """The targets that it misses. See :attr:`Decomposition.targets`.

        >>> [T.covers for T in NumericalSemigroup(range(6, 12)).decompose(classical=True)]
        [[3, 5], [4]]
        """
        return list(self._covers)

    @property
    def class_(self) -> str:
        """``"symmetric"``, ``"pseudo-symmetric"``, ``"ordinary"`` or ``"almost-ordinary"``."""
        return self._native.shape_and_ring()[0]

    @property
    def ring(self) -> str:
        """What its shape says of the semigroup ring.

        >>> NumericalSemigroup(3, 5, 7).decompose()[0].ring
        'Kunz'
        """
        return self._native.shape_and_ring()[1]

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.generators,), (None, {"_covers": self._covers})


def intersect(*semigroups: Given | Iterable[Given]) -> NumericalSemigroup:
    """The intersection of these semigroups, or of lists of them. A list of numbers is generators.

    >>> intersect(NumericalSemigroup(2, 5), "3,4", [2, 3])
    NumericalSemigroup(4, 6, 7, 9)
    >>> intersect([NumericalSemigroup(2, 5), NumericalSemigroup(3, 4)])
    NumericalSemigroup(4, 6, 7, 9)
    """
    given = chain.from_iterable(map(members, semigroups))
    return reduce(operator.and_, map(NumericalSemigroup, given), NumericalSemigroup(1))
