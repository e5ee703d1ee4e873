"""Components with a property."""

import json
import pickle

import pytest

import kunz
from kunz import NumericalSemigroup


def test_the_cases(root):
    for line in (root / "crates/kunz/tests/cases/into.jsonl").read_text().splitlines():
        case = json.loads(line)
        d = NumericalSemigroup(case["generators"]).decompose(case["classical"], into=case["into"])
        verdict = kunz.verify(d.certificate())
        for result in d, verdict:
            assert (result.size, result.lower_bound) == (case["size"], case["size"])
            assert (result.into, result.obstruction) == (case["into"], case["obstruction"])
            assert result.optimal
        assert verdict.kind == f"{d.kind}/{case['into']}"
        assert (len(d), bool(d)) == (case["size"] or 0, case["size"] is not None)
        assert all(getattr(T, case["into"].replace("-", "_")) for T in d)


def test_no_decomposition_says_so():
    d = NumericalSemigroup(3, 5, 7).decompose(classical=True, into="symmetric")
    assert (list(d), d.targets, d.to_gap()) == ([], [4], "[]")
    assert repr(d).startswith("<no classical decomposition of <3,5,7> into symmetric")
    for text in str(d), d.to_latex(), d._repr_latex_():
        assert "has no decomposition into symmetric semigroups" in text
    assert "no symmetric component misses 4" in d.explain()


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"into": "m-symmetric", "classical": True}, "m-irreducible kind"),
        ({"into": "almost-symmetric"}, "but not almost-symmetric"),
        ({"into": "symetric"}, "not a property"),
        ({"into": "symmetric", "method": "paper"}, "paper"),
        ({"into": "symmetric", "certificate_format": 1}, "certificate_format=1"),
        ({"certificate_format": 3}, "1 or 2"),
    ],
)
def test_refusals(options, cause):
    with pytest.raises(kunz.InvalidError, match=cause):
        NumericalSemigroup(5, 11, 14).decompose(**options)


def test_only_a_property_takes_the_second_version_of_pickles():
    S = NumericalSemigroup(5, 11, 14)
    assert S.decompose().__reduce__()[2]["format"] == 1
    assert S.decompose(into="symmetric").__reduce__()[2]["format"] == 2
    plain = pickle.loads(pickle.dumps(S.decompose(certificate_format=1)))
    assert (plain.into, plain.obstruction) == (None, [])


def test_a_pickle_of_the_second_version_loads(root):
    sample = pickle.loads((root / "python/tests/version-2.pickle").read_bytes())
    for found, none, verdict in sample, pickle.loads(pickle.dumps(sample)):
        assert (found.into, found.size, found.obstruction) == ("symmetric", 2, [])
        assert (none.into, none.size, none.obstruction) == ("symmetric", None, [4])
        assert none.optimal and not none
        assert kunz.verify(none.certificate()) == verdict
        assert kunz.verify(found.certificate()).kind == "m-irreducible/symmetric"
