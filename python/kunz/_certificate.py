"""Checking certificates."""

from __future__ import annotations

import os
from dataclasses import dataclass, field
from pathlib import Path
from typing import SupportsFloat

from . import _core
from ._decomposition import Size
from ._semigroup import NumericalSemigroup


@dataclass(frozen=True, kw_only=True)
class Verdict:
    """What a certificate proves: that ``semigroup`` is the intersection of ``size`` components of
    this ``kind``, and of no fewer than ``lower_bound``. It prints as a sentence.

    If the claims are only about components with a property, that is ``into``, and ``kind`` reads
    like ``"classical/symmetric"``. If there is no such decomposition, the two numbers are ``None``.

    >>> d = NumericalSemigroup(3, 5, 7).decompose(classical=True, into="symmetric")
    >>> verdict = verify(d.certificate())
    >>> verdict.kind, verdict.size, verdict.obstruction
    ('classical/symmetric', None, [4])
    """

    semigroup: NumericalSemigroup
    kind: str
    size: Size
    lower_bound: Size
    into: str | None = field(default=None, repr=False)
    _obstruction: tuple[int, ...] = field(default=(), repr=False)
    _words: str = field(repr=False)

    @property
    def obstruction(self) -> list[int]:
        """The targets that no component with the property misses."""
        return list(self._obstruction)

    @property
    def optimal(self) -> bool:
        """Whether the size is proved to be the minimum."""
        return self.size == self.lower_bound

    def __str__(self) -> str:
        return self._words


def verify(
    certificate: str | bytes | os.PathLike[str], *, time_limit: SupportsFloat | None = None
) -> Verdict:
    """Check a certificate, given as its text or as a path, with code that the solver does not use.

    Raises :class:`CertificateError`, with the reason, if it is false or malformed; and
    ``TimeoutError`` if there is no verdict after ``time_limit`` seconds.

    >>> verdict = verify(NumericalSemigroup(5, 11, 14).decompose().certificate())
    >>> verdict.size, verdict.optimal
    (2, True)
    """
    if isinstance(certificate, str) and "{" not in certificate and os.path.isfile(certificate):
        certificate = Path(certificate)
    if isinstance(certificate, os.PathLike):
        certificate = Path(certificate).read_bytes()
    elif isinstance(certificate, str):
        certificate = certificate.encode(errors="replace")
    proved = _core.verify(certificate, (time_limit, None, None))
    return Verdict(
        semigroup=NumericalSemigroup(proved.pop("generators")),
        _obstruction=tuple(proved.pop("obstruction")),
        _words=proved.pop("words"),
        **proved,
    )
