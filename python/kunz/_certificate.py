"""Checking certificates."""

from __future__ import annotations

import os
from dataclasses import dataclass, field
from pathlib import Path

from . import _core
from ._semigroup import NumericalSemigroup


@dataclass(frozen=True, kw_only=True)
class Verdict:
    """What a certificate proves: that ``semigroup`` is the intersection of ``size`` components of
    this ``kind``, and of no fewer than ``lower_bound``. It prints as a sentence.
    """

    semigroup: NumericalSemigroup
    kind: str
    size: int
    lower_bound: int
    _words: str = field(repr=False)

    @property
    def optimal(self) -> bool:
        """Whether the size is proved to be the minimum."""
        return self.size == self.lower_bound

    def __str__(self) -> str:
        return self._words


def verify(certificate: str | bytes | os.PathLike[str]) -> Verdict:
    """Check a certificate, given as its text or as a path, with code that the solver does not use.

    Raises :class:`CertificateError`, with the reason, if it is false or malformed.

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
    generators, kind, size, lower_bound, words = _core.verify(certificate)
    semigroup = NumericalSemigroup(generators)
    return Verdict(semigroup=semigroup, kind=kind, size=size, lower_bound=lower_bound, _words=words)
