"""Numerical semigroups, and their proved minimum decompositions into irreducible ones.

>>> S = NumericalSemigroup(5, 11, 14)
>>> S.frobenius, S.special_gaps, 17 in S
(23, [17, 23], False)
>>> d = S.decompose()
>>> len(d), d.optimal, d[0] & d[1] == S
(2, True, True)
"""

from . import _core
from ._census import Tally, census
from ._certificate import Verdict, verify
from ._check import Check
from ._decomposition import Components, Decomposition, Lengths, Outline
from ._errors import (
    CertificateError,
    InvalidError,
    KunzError,
    LimitError,
    NotationError,
    StorageError,
)
from ._family import semigroups
from ._files import Row, read
from ._listing import Listing
from ._picture import Picture
from ._progress import Progress
from ._semigroup import Component, NumericalSemigroup, intersect

__version__: str = _core.VERSION

__all__ = [
    "CertificateError",
    "Check",
    "Component",
    "Components",
    "Decomposition",
    "InvalidError",
    "KunzError",
    "Lengths",
    "LimitError",
    "Listing",
    "NotationError",
    "NumericalSemigroup",
    "Outline",
    "Picture",
    "Progress",
    "Row",
    "StorageError",
    "Tally",
    "Verdict",
    "census",
    "intersect",
    "read",
    "semigroups",
    "verify",
]

# Pickles and tracebacks then use the public names, which do not move.
for _name in __all__:
    globals()[_name].__module__ = __name__
