"""What users give for a semigroup, a list of them, or a kind."""

from __future__ import annotations

import json
import operator
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from itertools import chain, islice
from numbers import Integral, Real
from typing import Any

from . import _core
from ._errors import InvalidError, NotationError
from ._invariants import Invariants


def build(form: str, numbers: Any) -> _core.Semigroup:
    if isinstance(numbers, str):
        return _core.parse(f"{form}:{numbers}")
    if isinstance(numbers, bytes | bytearray):
        raise TypeError("a semigroup is given by integers or a str, not by bytes")
    if isinstance(numbers, range) and numbers.step == 1 and 0 <= numbers.start < numbers.stop:
        # The notation takes a range of any length without going through it.
        return _core.parse(f"{form}:{numbers.start}..{numbers.stop - 1}")
    return _core.build(form, numbers)


def _from_record(record: Any) -> _core.Semigroup:
    fields = {key: x for key, x in record.items() if isinstance(key, str) and x is not None}
    try:
        index, form = _core.best_key(list(fields))
    except InvalidError:
        # The keys may hold one generator each. pandas fills a short row with NaN.
        numbers = {key: x for key, x in fields.items() if isinstance(x, Real) and x == x}
        plain = {k: int(x) if isinstance(x, Integral) else float(x) for k, x in numbers.items()}
        if found := _core.record(json.dumps(plain)):
            return found
        raise
    value = list(fields.values())[index]
    if form == "generators" and isinstance(value, str):
        # As in a file, the key settles a list that has two readings, but any notation will do.
        with suppress(NotationError):
            return build(form, value)
    return from_one(value) if form in ("generators", "semigroup") else build(form, value)


def _has_names(value: Any) -> bool:
    """Whether it is a record: a mapping or a row of pandas, with a str among its keys."""
    return hasattr(value, "keys") and any(isinstance(key, str) for key in value.keys())  # noqa: SIM118


def from_one(value: Any) -> _core.Semigroup:
    if isinstance(value, list | tuple):
        return _core.build("generators", value)
    if isinstance(value, str):
        return _core.parse(value)
    if isinstance(value, Invariants):
        return value._native
    if hasattr(value, "columns"):
        raise TypeError("a table is no semigroup; give one of its rows, or a column of semigroups")
    if isinstance(value, Mapping) and 0 in value:
        raise TypeError("the keys of this mapping are no generators; from_apery takes its values")
    if _has_names(value):
        try:
            return _from_record(value)
        except InvalidError:
            # The labels of a row may say nothing, and then it is a list like any other.
            if isinstance(value, Mapping) or _core.has_heading(list(map(str, value.keys()))):
                raise
    # NumPy's arrays have __index__ too, but it works only for scalars.
    with suppress(TypeError, ValueError):
        value = [operator.index(value)]
    return build("generators", value)


def members(value: Any) -> Iterable[Any]:
    """The semigroups in a list of them, or else the value as one."""
    is_one = isinstance(value, str | Mapping) or hasattr(value, "columns")
    if is_one or not isinstance(value, Iterable):
        return [value]
    items = iter(value)
    first = list(islice(items, 1))
    whole = chain(first, items) if isinstance(value, Iterator) else value
    try:
        list(map(operator.index, first))
    except TypeError:
        return whole
    return [whole]


def is_classical(classical: object) -> bool:
    """Any str would be true, so one that is not the name of a kind is refused."""
    if not isinstance(classical, str):
        return bool(classical)
    if classical not in ("", "classical", "m-irreducible"):
        raise TypeError(f"classical is True or False; for {classical!r}, see into= and only=")
    return classical == "classical"
