"""A decomposition that came out of a pickle."""

from __future__ import annotations

import os
from typing import Any

from . import _core
from ._errors import InvalidError


class Stored:
    """Answers as the native decomposition did when it was pickled."""

    def __init__(self, state: dict[str, Any]) -> None:
        if state["format"] not in (1, 2):
            raise InvalidError("this decomposition was pickled by a later version of kunz")
        self._components: list[Any] = state["components"]
        self.size = len(self._components)
        self.targets: list[int] = state["targets"]
        self.lower_bound: int | None = state["lower_bound"]
        self.into: str | None = state.get("into")
        self.obstruction: list[int] = state.get("obstruction", [])
        self._certificate: str = state["certificate"]
        self._explanation: str = state["explanation"]

    def component(self, index: int) -> tuple[_core.Semigroup, list[int]]:
        return self._components[index]._native, self._components[index].covers

    def outline(self) -> list[tuple[int, list[int]]]:
        return [(component.frobenius, component.covers) for component in self._components]

    def certificate(self) -> str:
        return self._certificate

    def save_certificate(self, path: str | os.PathLike[str]) -> None:
        _core.write_atomically(path, self._certificate + "\n")

    def explanation(self) -> str:
        return self._explanation

    def draw(self) -> _core.Picture:
        raise InvalidError("a pickle does not keep the picture; draw the semigroup with S.draw()")
