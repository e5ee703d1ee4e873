"""Records, lists of semigroups, notes, and what is shown."""

import warnings

import numpy
import pandas
import pytest

import kunz
from kunz import NumericalSemigroup

S = NumericalSemigroup(3, 5, 7)


@pytest.mark.parametrize(
    "record",
    [
        {"gaps": [1, 2, 4]},
        {"Gaps": "1,2,4", "generators": None, "name": "S"},
        {"gaps": [1], "generators": (3, 5, 7)},
        {"generators": "0,3,5,7"},
        {"generators": "gaps:1,2,4"},
        {"semigroup": {"small_elements": numpy.array([0, 3, 5])}, "genus": 3},
        {"semigroup": S},
        {"Apéry set": [0, 5, 7]},
        {"kunz_coordinates": [2, 1]},
        {"coordinates": [7, 5]},
        S.info(),
        {3: "a", 5: "b", 7: "c"},
        {"g1": 3, "g2": 5, "g3": 7, "frobenius": 4},
        pandas.Series({"g1": 3, "g2": 5, "g3": 7, "g4": None, "type": 2}),
        pandas.Series({"generators": [3, 5, 7], "type": 2}),
        pandas.Series({"p": 3, "q": 5, "r": 7}),
        pandas.Series([3, 5, 7]),
    ],
)
def test_a_record_gives_its_semigroup(record):
    assert NumericalSemigroup(record) == S


def test_a_record_without_one_semigroup_is_refused():
    with pytest.raises(kunz.InvalidError, match="none of the keys"):
        NumericalSemigroup({"pseudo_frobenius": [11, 13]})
    with pytest.raises(kunz.InvalidError, match="twice"):
        NumericalSemigroup({"gens": [3, 4], "generators": [3, 5]})


def test_labels_and_invariants_are_not_taken_for_generators():
    for labels in [["frobenius", "genus"], ["F", "g"]]:
        with pytest.raises(kunz.InvalidError, match="none of the keys"):
            NumericalSemigroup(pandas.Series([13, 8], labels))
    with pytest.raises(TypeError, match="table"):
        kunz.intersect(pandas.DataFrame([[2, 5, 7], [3, 4, 5]]))
    with pytest.raises(TypeError, match="from_apery"):
        NumericalSemigroup({0: 0, 1: 7, 2: 5})


def test_a_word_is_not_taken_for_classical():
    T = NumericalSemigroup(4, 6, 7, 9)
    assert [T.decompose(kind).size for kind in ["m-irreducible", "classical"]] == [1, 2]
    with pytest.raises(TypeError, match="into="):
        T.decompose("symmetric")
    assert T.decompose(True, into="pseudo-symmetric") != S.decompose(True, into="symmetric")


def test_intersect_takes_a_list_of_semigroups_or_of_generators():
    A, B = NumericalSemigroup(2, 5), NumericalSemigroup(3, 4)
    for both in [[A, B], {A, B}, iter([A, "3,4"]), [[2, 5], {"gaps": [1, 2, 5]}]]:
        assert kunz.intersect(both).generators == [4, 6, 7, 9]
    assert kunz.intersect(numpy.array([[2, 5], [3, 4]])) == kunz.intersect([A, B], [2, 3]) == A & B
    for one in [[3, 5, 7], iter([3, 5, 7]), numpy.array([3, 5, 7]), {"gaps": [1, 2, 4]}, [S]]:
        assert kunz.intersect(one) == S
    assert kunz.intersect(range(3, 10**15)) == NumericalSemigroup(3, 4, 5)
    assert kunz.intersect(1) == kunz.intersect() == NumericalSemigroup(1)
    T = NumericalSemigroup(5, 11, 14)
    assert kunz.intersect(T.decompose()) == T
    with pytest.raises(kunz.InvalidError):
        kunz.intersect([])


def test_a_list_that_may_be_gaps_gets_a_warning(tmp_path):
    with pytest.warns(UserWarning, match="gaps:1,2,4") as caught:
        assert NumericalSemigroup("{1,2,4}").genus == 0
    assert caught[0].filename == __file__
    file = tmp_path / "list.txt"
    file.write_text("5,7,9\n1,2,4\n")
    first, second = kunz.read(file)
    with pytest.warns(UserWarning, match="line 2.*gaps"):
        assert second.semigroup.genus == 0
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        assert first.semigroup.genus == 8
        assert NumericalSemigroup([1, 2, 4]) == NumericalSemigroup("<1,2,4>")
        assert NumericalSemigroup({"generators": "1,2,4"}).genus == 0


def test_repr_has_ranges_and_evaluates_back():
    assert repr(NumericalSemigroup("100000..199999")) == "NumericalSemigroup(range(100000, 200000))"
    cut = NumericalSemigroup("100..145,199")
    assert repr(cut) == "NumericalSemigroup(*range(100, 146), 199)"
    for T in [cut, NumericalSemigroup("100..199"), NumericalSemigroup("200,202,203,210..260,301")]:
        assert eval(repr(T)) == NumericalSemigroup(repr(T)) == T
        assert NumericalSemigroup(T._repr_latex_()) == T


def test_what_is_cut_says_by_how_much():
    T = NumericalSemigroup(range(101, 202, 2))
    assert r"139,\text{(30 more)},201" in T._repr_latex_()
    assert "139,(30 more),201" in repr(T.decompose())
