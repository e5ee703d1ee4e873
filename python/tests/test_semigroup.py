import copy
import itertools
import pickle
from fractions import Fraction

import numpy
import pytest

import kunz
from kunz import NumericalSemigroup

S = NumericalSemigroup(5, 7, 9)


class Index:
    def __init__(self, value):
        self.value = value

    def __index__(self):
        return self.value


def sage_integer(value):
    pytest.importorskip("passagemath_gap")
    from sage.rings.integer import Integer

    return Integer(value)


def test_the_notation_cases(cases):
    for case in cases("notation"):
        if "generators" in case:
            assert NumericalSemigroup(case["text"]).generators == case["generators"]
            continue
        with pytest.raises(kunz.KunzError) as refusal:
            NumericalSemigroup(case["text"])
        assert all(mention in str(refusal.value) for mention in case["mentions"])


def test_every_constructor_inverts_its_property():
    for T in kunz.semigroups(genus=6):
        assert {
            NumericalSemigroup(iter(T.generators)),
            NumericalSemigroup(T),
            NumericalSemigroup(str(T)),
            NumericalSemigroup(T.to_gap()),
            NumericalSemigroup(T.to_latex()),
            eval(repr(T)),
            NumericalSemigroup.from_generators(set(T.generators)),
            NumericalSemigroup.from_gaps(T.gaps),
            NumericalSemigroup.from_small_elements(T.small_elements),
            NumericalSemigroup.from_apery(T.apery),
            NumericalSemigroup.from_coordinates(T.coordinates),
            NumericalSemigroup.from_kunz_coordinates(T.kunz_coordinates),
        } == {T}


@pytest.mark.parametrize("integer", [Index, numpy.int32, numpy.uint64, sage_integer])
def test_anything_with_index_is_an_integer(integer):
    assert NumericalSemigroup(*map(integer, [5, 7, 9])) == S
    assert NumericalSemigroup(integer(1)).frobenius == -1
    assert NumericalSemigroup.from_gaps(map(integer, S.gaps)) == S
    assert integer(12) in S and integer(13) not in S
    assert S.apery_of(integer(7))[1] == 15
    assert S.decompose(time_limit=integer(5), threads=integer(1))[integer(0)].frobenius == 13
    family = kunz.semigroups(frobenius=integer(15), multiplicity=integer(6))
    assert family.count() == 28
    assert kunz.census(genus=integer(8), shard=(integer(1), integer(1))).count == 67


def test_arrays_and_ranges():
    assert NumericalSemigroup(numpy.array([5, 7, 9])) == S == NumericalSemigroup(range(5, 10, 2))
    assert NumericalSemigroup(range(2, 10**17)).generators == [2, 3]
    assert NumericalSemigroup.from_gaps(range(1, 4)).generators == [4, 5, 6, 7]
    assert NumericalSemigroup.from_gaps([]).generators == [1]


@pytest.mark.parametrize(
    ("arguments", "error", "mention"),
    [
        ((20, 44), kunz.InvalidError, "gcd 4"),
        ((), kunz.InvalidError, "positive generator"),
        ((5, -7), kunz.InvalidError, "-7 is negative"),
        ((5, -(10**5000)), kunz.InvalidError, "negative"),
        ((5, 2**63), kunz.LimitError, str(2**63)),
        ((10**13, 10**13 + 1), kunz.LimitError, "multiplicity"),
        ((itertools.repeat(5),), kunz.LimitError, "entries"),
        (("5,x",), kunz.NotationError, "x"),
        ((5, 7.5), TypeError, "float"),
        ((5, Fraction(7, 2)), TypeError, "Fraction"),
        ((b"5,7,9",), TypeError, "bytes"),
    ],
    ids=itertools.count(),
)
def test_bad_input_is_refused(arguments, error, mention):
    with pytest.raises(error, match=mention):
        NumericalSemigroup(*arguments)
    assert error is TypeError or issubclass(error, ValueError)


def test_operators_agree_with_sets():
    family = [*kunz.semigroups(genus=3), *kunz.semigroups(genus=5)]
    for A, B in itertools.product(family, repeat=2):
        a, b = ({x for x in range(-3, 30) if x in T} for T in (A, B))
        assert a == set(range(30)) - set(A.gaps)
        assert [A <= B, A < B, A >= B, A > B, A == B] == [a <= b, a < b, a >= b, a > b, a == b]
        assert set((A & B).gaps) == set(range(30)) - (a & b)
    assert 10**30 in S and -(10**30) not in S and -1 not in NumericalSemigroup(1)
    assert S != [5, 7, 9]
    with pytest.raises(TypeError):
        _ = {5} >= S


def test_it_is_immutable():
    S.generators.append(11)
    S.__init__(2, 3)
    for name in ["frobenius", "colour"]:
        with pytest.raises(AttributeError):
            setattr(S, name, 3)
    assert S.generators == [5, 7, 9]


def test_a_huge_frobenius_number_costs_nothing():
    T = NumericalSemigroup(3, 10**15)
    assert T.info()["frobenius"] == 2 * 10**15 - 3
    with pytest.raises(kunz.LimitError, match="genus"):
        _ = T.gaps


@pytest.mark.parametrize("protocol", range(pickle.HIGHEST_PROTOCOL + 1))
def test_values_survive_pickling(protocol):
    def round_trip(value):
        return pickle.loads(pickle.dumps(value, protocol))

    d, lengths = S.decompose(), S.lengths()
    verdict = kunz.verify(d.certificate())
    for value in [S, d[0], d, next(S.decompositions()), lengths, kunz.census(5), verdict]:
        for other in [round_trip(value), copy.deepcopy(value)]:
            assert other == value and type(other) is type(value)
    assert round_trip(d[0]).covers == d[0].covers
    assert round_trip(lengths).examples == lengths.examples
    assert type(round_trip(kunz.LimitError("x"))) is kunz.LimitError


def test_a_pickle_of_the_first_version_loads(root, tmp_path):
    sample = root / "python/tests/version-1.pickle"
    semigroup, d, lengths, tally = pickle.loads(sample.read_bytes())
    assert semigroup == d.semigroup == NumericalSemigroup(5, 11, 14)
    assert (d.optimal, d.targets, [T.covers for T in d]) == (True, [17, 23], [[23], [17]])
    d.save_certificate(tmp_path / "proof.json")
    assert kunz.verify(tmp_path / "proof.json").optimal
    assert lengths == [2] and len(lengths.examples[0]) == 2
    assert tally.count == 12
