"""Decompositions, and their lengths."""

from __future__ import annotations

import operator
import os
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple, SupportsIndex, TypeAlias, overload

from . import _core, _semigroup
from ._errors import InvalidError
from ._picture import Picture
from ._stored import Stored

# None only with ``into``, so a type checker does not make other callers test for it.
Size: TypeAlias = int | Any


def kind_name(classical: bool) -> str:
    return "classical" if classical else "m-irreducible"


class Components(Sequence["_semigroup.Component"]):
    """The components of an irredundant decomposition, by falling Frobenius number.

    >>> print(next(NumericalSemigroup(3, 7, 8).decompositions()))
    <3,4> ∩ <3,5,7>
    """

    __slots__ = ("_components",)

    def __init__(self, components: Iterable[_semigroup.Component]) -> None:
        self._components = tuple(components)

    @staticmethod
    def _from_parts(parts: list[tuple[_core.Semigroup, list[int]]]) -> Components:
        return Components(map(_semigroup.Component._from_part, parts))

    def _component(self, index: int) -> _semigroup.Component:
        return self._components[index]

    def __len__(self) -> int:
        return len(self._components)

    @overload
    def __getitem__(self, index: SupportsIndex) -> _semigroup.Component: ...

    @overload
    def __getitem__(self, index: slice) -> list[_semigroup.Component]: ...

    def __getitem__(
        self, index: SupportsIndex | slice
    ) -> _semigroup.Component | list[_semigroup.Component]:
        if isinstance(index, slice):
            return list(map(self._component, range(len(self))[index]))
        if not -len(self) <= operator.index(index) < len(self):
            raise IndexError(f"the decomposition has {len(self)} components")
        return self._component(operator.index(index) % len(self))

    def __iter__(self) -> Iterator[_semigroup.Component]:
        return map(self._component, range(len(self)))

    @property
    def size(self) -> int:
        """The number of components."""
        return len(self)

    @property
    def components(self) -> list[_semigroup.Component]:
        """The components, as a list."""
        return list(self)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Components):
            return NotImplemented
        return self._identity() == other._identity()

    def _identity(self) -> object:
        return frozenset(self)

    def __hash__(self) -> int:
        return hash(self._identity())

    def __reduce__(self) -> tuple[Any, ...]:
        return Components, (self.components,)

    def __str__(self) -> str:
        return " ∩ ".join(map(str, self))

    def __repr__(self) -> str:
        return f"Components([{_core.shortened(len(self), self._component, ', ')}])"

    def to_gap(self) -> str:
        """A GAP list of the components.

        >>> NumericalSemigroup(3, 7, 8).decompose().to_gap()
        '[NumericalSemigroup(3,4), NumericalSemigroup(3,5,7)]'
        """
        return f"[{', '.join(component.to_gap() for component in self)}]"

    def to_latex(self) -> str:
        r"""LaTeX, for math mode.

        >>> print(NumericalSemigroup(3, 7, 8).decompose().to_latex())
        \langle 3,7,8\rangle = \langle 3,4\rangle \cap \langle 3,5,7\rangle
        """
        return self._latex(False)

    def _latex(self, is_displayed: bool, whole: list[int] | None = None) -> str:
        return _core.latex(whole, len(self), lambda k: self[k].generators, is_displayed)

    def _latex_(self) -> str:
        """Sage's ``latex``."""
        return self.to_latex()

    def _repr_latex_(self) -> str:
        return self._latex(True)


class Outline(NamedTuple):
    """A component by its Frobenius number and the targets that it misses. Several components can
    share those; the one meant is the T of Theorem 2 in docs/mathematics.md.
    """

    frobenius: int
    covers: list[int]


class Decomposition(Components):
    """The result of :meth:`NumericalSemigroup.decompose`: a sequence of components, and a proof.

    Each component is built when it is asked for. Where ``into`` leaves no decomposition, the
    sequence is empty, and the proof is of that.

    >>> d = NumericalSemigroup(5, 11, 14).decompose()
    >>> d.targets, d.lower_bound, [T.frobenius for T in d]
    ([17, 23], 2, [23, 17])
    """

    __slots__ = ("_classical", "_native", "_steps", "_whole")

    def __init__(
        self,
        semigroup: _semigroup.NumericalSemigroup,
        classical: bool,
        core: _core.Decomposition | Stored,
        steps: str | None,
    ) -> None:
        self._whole = semigroup
        self._classical = classical
        self._native = core
        self._steps = steps

    def _component(self, index: int) -> _semigroup.Component:
        return _semigroup.Component._from_part(self._native.component(index))

    def __len__(self) -> int:
        return self._native.size

    def _identity(self) -> object:
        return frozenset(self) or (self.semigroup, self.kind, self.into)

    @property
    def semigroup(self) -> _semigroup.NumericalSemigroup:
        """The semigroup that is decomposed."""
        return self._whole

    @property
    def kind(self) -> str:
        """``"m-irreducible"`` or ``"classical"``."""
        return kind_name(self._classical)

    @property
    def into(self) -> str | None:
        """The property that was asked of the components, if one was."""
        return self._native.into

    @property
    def obstruction(self) -> list[int]:
        """The targets that no component with the property ``into`` misses.

        >>> NumericalSemigroup(4, 9, 11, 14).decompose(classical=True, into="symmetric").obstruction
        [10]
        """
        return list(self._native.obstruction)

    @property
    def size(self) -> Size:
        """The number of components, or ``None`` if there is no decomposition."""
        return len(self) or None

    @property
    def targets(self) -> list[int]:
        """The special gaps that the components must miss between them: those above the
        multiplicity, or all in the classical kind.

        >>> S = NumericalSemigroup(4, 6, 7, 9)
        >>> S.decompose().targets, S.decompose(classical=True).targets
        ([5], [2, 3, 5])
        """
        return list(self._native.targets)

    @property
    def lower_bound(self) -> Size:
        """No decomposition has fewer components. It is ``None`` if there is none at all."""
        return self._native.lower_bound

    @property
    def optimal(self) -> bool:
        """Whether the size is proved to be the minimum. Only a stop prevents that.

        >>> d = NumericalSemigroup(5, 11, 14).decompose(time_limit=10)
        >>> d.size, d.lower_bound, d.optimal
        (2, 2, True)
        """
        return self.lower_bound == self.size

    @property
    def outline(self) -> list[Outline]:
        """The outline of each component. It builds none, so it is quick at any size.

        >>> NumericalSemigroup(5, 11, 14).decompose().outline
        [Outline(frobenius=23, covers=[23]), Outline(frobenius=17, covers=[17])]
        """
        if self._steps is not None:
            raise InvalidError("an outline does not determine the components of method='paper'")
        return [Outline(*part) for part in self._native.outline()]

    def certificate(self) -> str:
        """The proof of the decomposition and its lower bound, as JSON for :func:`verify`.

        >>> print(verify(NumericalSemigroup(5, 11, 14).decompose().certificate()))
        <5,11,14> has a decomposition of size 2 ..., and none smaller: 2 is the minimum.
        """
        return self._native.certificate()

    def save_certificate(self, path: str | os.PathLike[str]) -> None:
        """Write the certificate to a file, atomically.

        >>> import pathlib, tempfile
        >>> with tempfile.TemporaryDirectory() as folder:
        ...     file = pathlib.Path(folder, "proof.json")
        ...     NumericalSemigroup(5, 11, 14).decompose().save_certificate(file)
        ...     verify(file).size
        2
        """
        self._native.save_certificate(path)

    def explain(self) -> str:
        """Why it is right and none is smaller, in words; for the paper's method, its steps.

        >>> print(NumericalSemigroup(5, 11, 14).decompose().explain())
        The targets are the special gaps above 5: 17, 23. ... So none has fewer than 2 components.
        """
        return self._steps or self._native.explanation()

    def draw(self) -> Picture:
        """The semigroup and these components as rows over one number line.

        >>> "tikzpicture" in NumericalSemigroup(5, 11, 14).decompose().draw().tikz()
        True
        """
        return Picture(self._native.draw())

    def __reduce__(self) -> tuple[Any, ...]:
        state = {
            "format": 1,
            "semigroup": self.semigroup,
            "classical": bool(self._classical),
            "components": self.components,
            "targets": self.targets,
            "lower_bound": self.lower_bound,
            "certificate": self.certificate(),
            "explanation": self.explain(),
        }
        if self._steps is not None:
            state["steps"] = self._steps
        if self.into is not None:
            # A reader of format 1 would take it for a plain decomposition.
            state |= {"format": 2, "into": self.into, "obstruction": self.obstruction}
        return object.__new__, (Decomposition,), state

    def __setstate__(self, state: dict[str, Any]) -> None:
        stored, steps = Stored(state), state.get("steps")
        Decomposition.__init__(self, state["semigroup"], state["classical"], stored, steps)

    def _none(self) -> str:
        m = self.semigroup.multiplicity
        such = f"{self.into} semigroups" + ("" if self._classical else f" of multiplicity {m}")
        return f"has no decomposition into {such}"

    def __str__(self) -> str:
        if not self:
            return f"{self.semigroup} {self._none()}"
        return f"{self.semigroup} = {super().__str__()}"

    def __repr__(self) -> str:
        proved = "minimum" if self.optimal else f"the minimum is at least {self.lower_bound}"
        generators = self.semigroup.generators
        whole = _core.shortened(len(generators), generators.__getitem__, ",")
        what = f"{self.kind} decomposition of <{whole}>"
        if self.into is not None:
            what += f" into {self.into} semigroups"
        if not self:
            targets = self.obstruction
            shown = _core.shortened(len(targets), targets.__getitem__, ", ")
            return f"<no {what}: obstruction [{shown}]>"
        return f"<{what}: size {len(self)}, {proved}>"

    def _latex(self, is_displayed: bool, whole: list[int] | None = None) -> str:
        formula = super()._latex(is_displayed, self.semigroup.generators)
        if self:
            return formula
        return (
            f"{formula} {self._none()}" if is_displayed else rf"{formula}\mbox{{ {self._none()}}}"
        )

    def _repr_latex_(self) -> str:
        note = "" if self.optimal else f" (not proved minimum: at least {self.lower_bound})"
        return super()._repr_latex_() + note


class Lengths(Sequence[int]):
    """The result of :meth:`NumericalSemigroup.lengths`: a sequence of sizes, ascending.

    >>> lengths = NumericalSemigroup(range(10, 20)).lengths(classical=True)
    >>> lengths == [3, 4, 5], lengths.interval, [len(example) for example in lengths.examples]
    (True, True, [3, 4, 5])
    """

    __slots__ = ("_classical", "_examples", "_sizes", "_undecided", "_whole")

    def __init__(
        self, semigroup: _semigroup.NumericalSemigroup, classical: bool, core: _core.Lengths
    ) -> None:
        self._whole = semigroup
        self._classical = classical
        self._sizes, self._undecided = core.sizes()
        self._examples: _core.Lengths | list[Components] = core

    @property
    def semigroup(self) -> _semigroup.NumericalSemigroup:
        """The semigroup that is decomposed."""
        return self._whole

    @property
    def kind(self) -> str:
        """``"m-irreducible"`` or ``"classical"``."""
        return kind_name(self._classical)

    @property
    def lengths(self) -> list[int]:
        """The sizes that were found, as a list."""
        return list(self._sizes)

    @property
    def undecided(self) -> list[int]:
        """The sizes that a time limit left open; otherwise none."""
        return list(self._undecided)

    @property
    def interval(self) -> bool:
        """Whether the sizes that were found are consecutive."""
        return self._sizes[-1] - self._sizes[0] + 1 == len(self._sizes)

    @property
    def examples(self) -> list[Components]:
        """An irredundant decomposition of each size.

        >>> for example in NumericalSemigroup(range(6, 12)).lengths(classical=True).examples:
        ...     print(example)
        <2,7> ∩ <3,5,7>
        <3,4> ∩ <3,5,7> ∩ <2,5>
        """
        if isinstance(self._examples, _core.Lengths):
            self._examples = list(map(Components._from_parts, self._examples.examples()))
        return list(self._examples)

    def __len__(self) -> int:
        return len(self._sizes)

    @overload
    def __getitem__(self, index: SupportsIndex) -> int: ...

    @overload
    def __getitem__(self, index: slice) -> list[int]: ...

    def __getitem__(self, index: SupportsIndex | slice) -> int | list[int]:
        return self._sizes[index]

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Lengths | list | tuple):
            return NotImplemented
        return self._sizes == list(other)

    def __hash__(self) -> int:
        return hash(tuple(self._sizes))

    def __getstate__(self) -> tuple[None, dict[str, Any]]:
        state = {name: getattr(self, name) for name in self.__slots__}
        return None, state | {"_examples": self.examples}

    def __repr__(self) -> str:
        undecided = f", undecided {self._undecided}" if self._undecided else ""
        return f"<{self.kind} lengths {self._sizes}{undecided}>"
