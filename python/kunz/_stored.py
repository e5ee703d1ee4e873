"""A decomposition that came out of a pickle."""

from __future__ import annotations

import os
from typing import TYPE_CHECKING, Any

from . import _core
from ._errors import InvalidError

if TYPE_CHECKING:
    from ._semigroup import Component


class Stored:
    """Answers as the native decomposition did when it was pickled."""

    def __init__(self, state: dict[str, Any]) -> None:
        if state["format"] != 1:
            raise InvalidError("this decomposition was pickled by a later version of kunz")
        self._components: list[Component] = state["components"]
        self._targets: list[int] = state["targets"]
        self._lower_bound: int = state["lower_bound"]
        self._certificate: str = state["certificate"]
        self._explanation: str = state["explanation"]

    def size(self) -> int:
        return len(self._components)

    def lower_bound(self) -> int:
        return self._lower_bound

    def targets(self) -> list[int]:
        return list(self._targets)

    def component(self, index: int) -> tuple[_core.Semigroup, list[int]]:
        return self._components[index]._native, self._components[index].covers

    def certificate(self) -> str:
        return self._certificate

    def save_certificate(self, path: str | os.PathLike[str]) -> None:
        _core.write_atomically(path, self._certificate + "\n")

    def explanation(self) -> str:
        return self._explanation

    def draw(self) -> _core.Picture:
        raise InvalidError("a pickle does not keep the picture; draw the semigroup with S.draw()")
