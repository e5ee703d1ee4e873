"""Reading files of semigroups."""

from __future__ import annotations

import os
import warnings
from collections.abc import Iterator

from . import _core
from ._errors import InvalidError
from ._listing import Lazy
from ._semigroup import NumericalSemigroup


class Row:
    """One row of a file, from :func:`read`."""

    __slots__ = ("_content", "_line", "_name", "_note")

    def __init__(self, core: tuple[int, str | None, _core.Semigroup | str, str | None]) -> None:
        self._line, self._name, self._content, self._note = core

    @property
    def line(self) -> int:
        """The line on which the row starts, from 1."""
        return self._line

    @property
    def name(self) -> str | None:
        """The row's name, if the file gives one."""
        return self._name

    @property
    def semigroup(self) -> NumericalSemigroup:
        """The semigroup. A bad row raises :class:`InvalidError` here, and spares the others.

        A row that may have been meant otherwise, such as ``1,2,4`` for gaps, gives a warning.
        """
        if isinstance(self._content, str):
            raise InvalidError(f"line {self.line}: {self._content}")
        if self._note is not None:
            warnings.warn(f"line {self.line}: {self._note}", stacklevel=2)
        return NumericalSemigroup._wrap(self._content)

    def __repr__(self) -> str:
        return f"<kunz.Row: line {self.line}, name {self.name!r}>"


def read(path: str | os.PathLike[str]) -> Iterator[Row]:
    """The rows of any file that the command's ``--file`` reads, lazily.

    >>> import pathlib, tempfile
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     file = pathlib.Path(folder, "list.csv")
    ...     _ = file.write_text("name,generators\\nS,5 7 9\\n")
    ...     [(row.line, row.name, row.semigroup) for row in read(file)]
    [(2, 'S', NumericalSemigroup(5, 7, 9))]
    """
    return Lazy(_core.read(path), Row)
