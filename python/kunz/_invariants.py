"""The numbers and sets attached to a semigroup."""

from typing import Annotated, SupportsIndex, get_type_hints

from . import _core


class Invariants:
    """The properties of a :class:`NumericalSemigroup`, named as the command's JSON keys."""

    __slots__ = ("_native",)
    _native: _core.Semigroup

    # The library's table computes each value. A line here gives it a type and a docstring.
    generators: Annotated[list[int], "The minimal generators, ascending."]
    multiplicity: Annotated[int, "The least positive element, m."]
    frobenius: Annotated[int, "The largest gap, F; it is -1 for N."]
    genus: Annotated[int, "The number of gaps."]
    embedding_dimension: Annotated[int, "The number of minimal generators."]
    conductor: Annotated[int, "F + 1, from which on every number is an element."]
    type: Annotated[int, "The number of pseudo-Frobenius numbers."]
    apery: Annotated[
        list[int], "The Apéry set of m: entry i is w(i), the least element congruent to i modulo m."
    ]
    coordinates: Annotated[list[int], "w(1), …, w(m - 1)."]
    kunz_coordinates: Annotated[list[int], "(w(i) - i)/m, for i from 1 to m - 1."]
    pseudo_frobenius: Annotated[
        list[int], "The x outside the semigroup with x + s inside for every positive element s."
    ]
    special_gaps: Annotated[list[int], "The gaps that can be added alone, leaving a semigroup."]
    least_genus: Annotated[
        int, "g(m, F), the least genus with this multiplicity and Frobenius number."
    ]
    gaps: Annotated[list[int], "The natural numbers outside the semigroup."]
    small_elements: Annotated[list[int], "The elements up to and with the conductor."]
    irreducible: Annotated[bool, "Whether it is no intersection of two larger semigroups."]
    symmetric: Annotated[bool, "Whether it is irreducible with F odd."]
    pseudo_symmetric: Annotated[bool, "Whether it is irreducible with F even."]
    almost_symmetric: Annotated[bool, "Whether it has 2 · genus = F + type."]
    m_irreducible: Annotated[
        bool, "Whether it is no intersection of two larger semigroups of the same multiplicity."
    ]
    m_symmetric: Annotated[bool, "Whether it is m-irreducible with F odd."]
    m_pseudo_symmetric: Annotated[bool, "Whether it is m-irreducible with F even."]
    depth: Annotated[int, "The conductor over the multiplicity, rounded up."]
    special_gap_count: Annotated[int, "The number of special gaps."]
    m_minimum: Annotated[int, "The fewest m-irreducible components. It is searched for each time."]
    classical_minimum: Annotated[int, "The fewest irreducible components, likewise."]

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


def _property(name: str, doc: str) -> property:
    return property(lambda self: self._native.invariant(name), doc=doc)


for _name, _hint in get_type_hints(Invariants, include_extras=True).items():
    if _name not in Invariants.__slots__:
        setattr(Invariants, _name, _property(_name, *_hint.__metadata__))
