"""Pictures."""

from __future__ import annotations

import os
from pathlib import Path

from . import _core
from ._errors import InvalidError


class Picture:
    """A picture from :meth:`NumericalSemigroup.draw`. A notebook shows it as SVG.

    >>> NumericalSemigroup(5, 7, 9).draw("poset").svg().startswith("<svg")
    True

    A paper has its own caption, so each format can leave that out, and the legend too.

    >>> "poset" in NumericalSemigroup(5, 7, 9).draw("poset").tikz(caption=False)
    False
    """

    __slots__ = ("_native",)

    def __init__(self, core: _core.Picture) -> None:
        self._native = core

    def svg(self, *, caption: bool = True, legend: bool = True) -> str:
        """An SVG document, which follows a light or dark page."""
        return self._native.keeping(bool(caption), bool(legend)).svg()

    def tikz(self, *, caption: bool = True, legend: bool = True) -> str:
        """A LaTeX file that compiles alone, and that a document with TikZ can input."""
        return self._native.keeping(bool(caption), bool(legend)).tikz()

    def dot(self, *, caption: bool = True, legend: bool = True) -> str:
        """A lattice or poset in Graphviz's DOT language."""
        return self._native.keeping(bool(caption), bool(legend)).dot()

    @property
    def omissions(self) -> str | None:
        """What was left out to make the picture fit, if anything.

        >>> NumericalSemigroup(range(20, 40)).draw("lattice", classical=True).omissions
        'Of the 2616 oversemigroups, only the components and their intersections ...'
        """
        return self._native.omissions()

    def save(
        self, path: str | os.PathLike[str], *, caption: bool = True, legend: bool = True
    ) -> None:
        """Write the picture in the format of the file's extension: .svg, .tex or .dot.

        >>> import os, tempfile
        >>> with tempfile.TemporaryDirectory() as folder:
        ...     NumericalSemigroup(5, 11, 14).draw().save(f"{folder}/S.tex", caption=False)
        ...     os.listdir(folder)
        ['S.tex']
        """
        file = Path(path)
        write = {".svg": self.svg, ".tex": self.tikz, ".dot": self.dot}.get(file.suffix.lower())
        if write is None:
            raise InvalidError(f"the name {file} does not end in .svg, .tex or .dot")
        file.write_text(write(caption=caption, legend=legend), encoding="utf-8")

    def __repr__(self) -> str:
        return "<kunz.Picture: use save(), svg(), tikz() or dot()>"

    def _repr_svg_(self) -> str:
        return self.svg()
