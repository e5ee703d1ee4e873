"""The numbers and sets attached to a semigroup."""

# The library's table computes each value; a property here gives it a type and a docstring.
# mypy: warn-return-any=False

from __future__ import annotations

from typing import SupportsIndex

from . import _core


class Invariants:
    """The properties of a :class:`NumericalSemigroup`, named as the command's JSON keys."""

    __slots__ = ("_native",)
    _native: _core.Semigroup

    @property
    def generators(self) -> list[int]:
        """The minimal generators, ascending."""
        return self._native.invariant("generators")

    @property
    def multiplicity(self) -> int:
        """The least positive element, m."""
        return self._native.invariant("multiplicity")

    @property
    def frobenius(self) -> int:
        """The largest gap, F; it is -1 for N."""
        return self._native.invariant("frobenius")

    @property
    def genus(self) -> int:
        """The number of gaps."""
        return self._native.invariant("genus")

    @property
    def embedding_dimension(self) -> int:
        """The number of minimal generators."""
        return self._native.invariant("embedding_dimension")

    @property
    def conductor(self) -> int:
        """F + 1, from which on every number is an element."""
        return self._native.invariant("conductor")

    @property
    def type(self) -> int:
        """The number of pseudo-Frobenius numbers."""
        return self._native.invariant("type")

    @property
    def apery(self) -> list[int]:
        """The Apéry set of m: entry i is w(i), the least element congruent to i modulo m."""
        return self._native.invariant("apery")

    @property
    def coordinates(self) -> list[int]:
        """w(1), …, w(m - 1)."""
        return self._native.invariant("coordinates")

    @property
    def kunz_coordinates(self) -> list[int]:
        """(w(i) - i)/m, for i from 1 to m - 1."""
        return self._native.invariant("kunz_coordinates")

    @property
    def pseudo_frobenius(self) -> list[int]:
        """The x outside the semigroup with x + s inside for every positive element s."""
        return self._native.invariant("pseudo_frobenius")

    @property
    def special_gaps(self) -> list[int]:
        """The gaps that can be added alone, leaving a semigroup."""
        return self._native.invariant("special_gaps")

    @property
    def least_genus(self) -> int:
        """g(m, F), the least genus with this multiplicity and Frobenius number."""
        return self._native.invariant("least_genus")

    @property
    def gaps(self) -> list[int]:
        """The natural numbers outside the semigroup."""
        return self._native.invariant("gaps")

    @property
    def small_elements(self) -> list[int]:
        """The elements up to and with the conductor."""
        return self._native.invariant("small_elements")

    @property
    def irreducible(self) -> bool:
        """Whether it is no intersection of two larger semigroups."""
        return self._native.invariant("irreducible")

    @property
    def symmetric(self) -> bool:
        """Whether it is irreducible with F odd."""
        return self._native.invariant("symmetric")

    @property
    def pseudo_symmetric(self) -> bool:
        """Whether it is irreducible with F even."""
        return self._native.invariant("pseudo_symmetric")

    @property
    def almost_symmetric(self) -> bool:
        """Whether it has 2 · genus = F + type."""
        return self._native.invariant("almost_symmetric")

    @property
    def m_irreducible(self) -> bool:
        """Whether it is no intersection of two larger semigroups of the same multiplicity."""
        return self._native.invariant("m_irreducible")

    @property
    def m_symmetric(self) -> bool:
        """Whether it is m-irreducible with F odd."""
        return self._native.invariant("m_symmetric")

    @property
    def m_pseudo_symmetric(self) -> bool:
        """Whether it is m-irreducible with F even."""
        return self._native.invariant("m_pseudo_symmetric")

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
