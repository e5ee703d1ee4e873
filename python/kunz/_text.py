"""Lists of numbers and of components as text."""

from collections.abc import Callable

# What displays by itself is cut down to about this many entries.
SHOWN = 40


def joined(length: int, entry: Callable[[int], object], separator: str, dots: str | None) -> str:
    """The entries from 0 to ``length``; with ``dots``, a long list is shown by its ends."""
    if dots is None or length <= SHOWN:
        return separator.join(str(entry(index)) for index in range(length))
    return separator.join(map(str, [*map(entry, range(SHOWN // 2)), dots, entry(length - 1)]))


def kind(classical: bool) -> str:
    return "classical" if classical else "m-irreducible"
