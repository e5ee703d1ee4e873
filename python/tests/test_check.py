"""Checking someone's decomposition."""

import pickle

import pytest

import kunz
from kunz import NumericalSemigroup

S = NumericalSemigroup(5, 11, 14)


def findings(check):
    keys = "valid irredundant redundant lower_bound minimum optimal"
    return [getattr(check, key) for key in keys.split()]


def test_a_decomposition_in_any_form():
    d = S.decompose()
    for given in d, iter(d), ["<5,11,14,17>", [5, 9, 11, 13]]:
        check = S.check(given)
        assert check and findings(check) == [True, True, [], 2, 2, True]
        assert (check.semigroup, check.kind, check.into, check.size) == (S, d.kind, None, 2)
    assert findings(S.check([*d, d[0]])) == [True, False, [1, 3], 2, 2, False]
    assert {pickle.loads(pickle.dumps(check))} == {check}
    assert "Minimum" in str(check)


def test_faults():
    check = S.check(["5,11,14,17"])
    assert not check and findings(check) == [False, None, None, None, None, None]
    assert len(check.faults) == 1 and "gap 17" in check.faults[0]
    assert not S.check([])
    given = [*S.decompose(), "2,5"]
    assert "multiplicity 2" in S.check(given).faults[0]
    assert S.check(given, classical=True, into="symmetric").redundant == [3]
    assert len(S.check(given, True, into="pseudo-symmetric").faults) == 3


def test_a_time_limit_leaves_the_minimum_open():
    hard = NumericalSemigroup("301,2409..2708")
    check = hard.check(hard.decompose(True, 0.05), True, time_limit=0)
    assert check.valid and check.minimum is None and 2 <= check.lower_bound < check.size
    assert check.optimal is not True


def test_refusals():
    with pytest.raises(kunz.InvalidError, match="m-irreducible kind"):
        S.check([S], classical=True, into="m-symmetric")
    with pytest.raises(kunz.InvalidError, match="gcd 2"):
        S.check(["4,6"])
    for slip in "5,11,14,17", S, [5, 11, 14, 17]:
        with pytest.raises(TypeError, match="list of semigroups"):
            S.check(slip)
