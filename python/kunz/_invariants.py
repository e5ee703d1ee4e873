"""The numbers and sets attached to a semigroup."""

import builtins
from typing import SupportsIndex, TypeVar, cast

from . import _core

T = TypeVar("T")


class Invariants:
    """The properties of a :class:`NumericalSemigroup`, named as the command's JSON keys."""

    __slots__ = ("_native",)
    _native: _core.Semigroup

    def _invariant(self, name: str, _: builtins.type[T]) -> T:
        """The library's table computes each value. A property gives it a type and a docstring."""
        return cast(T, self._native.invariant(name))

    @property
    def generators(self) -> list[int]:
        """The minimal generators, ascending.

        >>> NumericalSemigroup(9, 5, 14, 7).generators
        [5, 7, 9]
        """
        return self._invariant("generators", list[int])

    @property
    def multiplicity(self) -> int:
        """The least positive element, m."""
        return self._invariant("multiplicity", int)

    @property
    def frobenius(self) -> int:
        """The largest gap, F; it is -1 for N."""
        return self._invariant("frobenius", int)

    @property
    def genus(self) -> int:
        """The number of gaps."""
        return self._invariant("genus", int)

    @property
    def embedding_dimension(self) -> int:
        """The number of minimal generators."""
        return self._invariant("embedding_dimension", int)

    @property
    def conductor(self) -> int:
        """F + 1, from which on every number is an element."""
        return self._invariant("conductor", int)

    @property
    def type(self) -> int:
        """The number of pseudo-Frobenius numbers."""
        return self._invariant("type", int)

    @property
    def apery(self) -> list[int]:
        """The Apéry set of m: entry i is w(i), the least element congruent to i modulo m.

        >>> NumericalSemigroup(5, 7, 9).apery
        [0, 16, 7, 18, 9]
        """
        return self._invariant("apery", list[int])

    @property
    def coordinates(self) -> list[int]:
        """The Apéry set without 0: w(1), …, w(m - 1).

        >>> NumericalSemigroup(5, 7, 9).coordinates
        [16, 7, 18, 9]
        """
        return self._invariant("coordinates", list[int])

    @property
    def kunz_coordinates(self) -> list[int]:
        """(w(i) - i)/m, for i from 1 to m - 1.

        >>> NumericalSemigroup(5, 7, 9).kunz_coordinates
        [3, 1, 3, 1]
        """
        return self._invariant("kunz_coordinates", list[int])

    @property
    def pseudo_frobenius(self) -> list[int]:
        """The x outside the semigroup with x + s inside for every positive element s.

        >>> NumericalSemigroup(3, 5, 7).pseudo_frobenius
        [2, 4]
        """
        return self._invariant("pseudo_frobenius", list[int])

    @property
    def special_gaps(self) -> list[int]:
        """The gaps that can be added alone, leaving a semigroup.

        >>> NumericalSemigroup(3, 5, 7).special_gaps
        [4]
        """
        return self._invariant("special_gaps", list[int])

    @property
    def least_genus(self) -> int:
        """g(m, F), the least genus with this multiplicity and Frobenius number.

        >>> S = NumericalSemigroup(5, 7, 9)
        >>> S.least_genus, S.genus
        (7, 8)
        """
        return self._invariant("least_genus", int)

    @property
    def gaps(self) -> list[int]:
        """The natural numbers outside the semigroup."""
        return self._invariant("gaps", list[int])

    @property
    def small_elements(self) -> list[int]:
        """The elements up to and with the conductor.

        >>> NumericalSemigroup(5, 7, 9).small_elements
        [0, 5, 7, 9, 10, 12, 14]
        """
        return self._invariant("small_elements", list[int])

    @property
    def irreducible(self) -> bool:
        """Whether it is no intersection of two larger semigroups."""
        return self._invariant("irreducible", bool)

    @property
    def symmetric(self) -> bool:
        """Whether it is irreducible with F odd."""
        return self._invariant("symmetric", bool)

    @property
    def pseudo_symmetric(self) -> bool:
        """Whether it is irreducible with F even."""
        return self._invariant("pseudo_symmetric", bool)

    @property
    def almost_symmetric(self) -> bool:
        """Whether it has 2 · genus = F + type."""
        return self._invariant("almost_symmetric", bool)

    @property
    def m_irreducible(self) -> bool:
        """Whether it is no intersection of two larger semigroups of the same multiplicity.

        >>> S = NumericalSemigroup(4, 5, 6, 7)
        >>> S.m_irreducible, S.irreducible
        (True, False)
        """
        return self._invariant("m_irreducible", bool)

    @property
    def m_symmetric(self) -> bool:
        """Whether it is m-irreducible with F odd."""
        return self._invariant("m_symmetric", bool)

    @property
    def m_pseudo_symmetric(self) -> bool:
        """Whether it is m-irreducible with F even."""
        return self._invariant("m_pseudo_symmetric", bool)

    @property
    def depth(self) -> int:
        """The conductor over the multiplicity, rounded up.

        >>> NumericalSemigroup(5, 7, 9).depth
        3
        """
        return self._invariant("depth", int)

    @property
    def special_gap_count(self) -> int:
        """The number of special gaps."""
        return self._invariant("special_gap_count", int)

    @property
    def m_minimum(self) -> int:
        """The size of ``decompose()``: the fewest m-irreducible components. Each use searches.

        >>> NumericalSemigroup("{0,9,17,18,24,->}").m_minimum
        7
        """
        return self._invariant("m_minimum", int)

    @property
    def classical_minimum(self) -> int:
        """The size of ``decompose(classical=True)``. Each use searches.

        >>> NumericalSemigroup("{0,9,17,18,24,->}").classical_minimum
        4
        """
        return self._invariant("classical_minimum", int)

    def apery_of(self, n: SupportsIndex) -> list[int]:
        """The Apéry set of the element n, by residue modulo n.

        >>> NumericalSemigroup(5, 7, 9).apery_of(7)
        [0, 15, 9, 10, 18, 5, 20]
        """
        return self._native.apery_of(n)

    def info(self) -> dict[str, int | bool | list[int]]:
        """What ``kunz info`` prints, under the same keys.

        >>> NumericalSemigroup(5, 7, 9).info()["pseudo_frobenius"]
        [11, 13]
        """
        return {name: self._native.invariant(name) for name in self._native.info_keys()}
