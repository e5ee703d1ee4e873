"""Each function gives the values of the case files, which come from brute force."""

import itertools
import json
import operator
import xml.etree.ElementTree
from collections import Counter
from functools import reduce

import pytest

import kunz
from kunz import NumericalSemigroup

KINDS = pytest.mark.parametrize(("classical", "key"), [(False, "fixed"), (True, "classical")])


def by_size(counts):
    return {int(size): count for size, count in counts.items()}


@KINDS
def test_small_semigroups(cases, classical, key):
    for case in cases("small"):
        S, expected = NumericalSemigroup(case["generators"]), case[key]
        assert [S.frobenius, S.genus, S.special_gaps] == [
            case[name] for name in ["frobenius", "genus", "special_gaps"]
        ]
        for method in ["fast", "paper"]:
            d = S.decompose(classical, method=method)
            assert (len(d), d.lower_bound, d.optimal) == (expected["minimum"],) * 2 + (True,)
            assert reduce(operator.and_, d) == S
            assert all(T.irreducible if classical else T.m_irreducible for T in d)
            assert all(T.covers == [h for h in d.targets if h not in T] for T in d)
        assert S.lengths(classical) == expected["lengths"]
        everything = S.oversemigroups(classical)
        assert len(set(everything)) == everything.count() == expected["oversemigroups"]
        only = "irreducible" if classical else "m-irreducible"
        assert S.oversemigroups(classical, only=only).count() == expected["irreducible"]
        assert len(list(S.oversemigroups(classical, minimal=True))) == expected["minimal"]
        sizes = by_size(expected.get("decompositions") or {})
        if 0 < sum(sizes.values()) < 2000:
            assert Counter(map(len, set(S.decompositions(classical)))) == sizes
            assert S.decompositions(classical, minimum=True).count() == sizes[len(d)]


@KINDS
def test_the_census(cases, classical, key):
    tallies = {tally.genus: tally for tally in kunz.census(range(21), classical=classical)}
    for case in cases("census"):
        if tally := tallies.get(case["genus"]):
            assert (tally.count, tally.minimum) == (case["count"], by_size(case[key]))
            assert len(tally.largest.decompose(classical)) == max(tally.minimum)
    case = cases("census_lengths")[-1]
    tally = kunz.census(case["genus"], classical=classical, lengths=True)
    assert {",".join(map(str, sizes)): n for sizes, n in tally.lengths.items()} == case[key]
    assert tally.not_intervals == []


def test_shards_fill_a_folder_that_belongs_to_one_job(tmp_path):
    shares = [kunz.census(16, shard=(index, 3), out=tmp_path).count for index in (1, 2, 3)]
    assert sum(shares) == kunz.census(16, out=tmp_path).count == 4806 > max(shares)
    with pytest.raises(kunz.StorageError, match="different job"):
        kunz.census(17, out=tmp_path)


def test_iterators_are_lazy():
    assert next(kunz.semigroups(genus=100)).genus == 100
    huge = NumericalSemigroup(range(60, 120))
    assert len(set(itertools.islice(huge.oversemigroups(classical=True), 5000))) == 5000
    assert reduce(operator.and_, next(huge.decompositions(classical=True))) == huge
    assert list(kunz.semigroups(frobenius=10, multiplicity=5)) == []


def test_a_decomposition_is_a_sequence():
    d = NumericalSemigroup(range(5, 10)).decompose(classical=True)
    assert [d[0], d[-1]] == d[:] == d.components == list(reversed(d))[::-1]
    assert NumericalSemigroup(d[0].generators) in d
    with pytest.raises(IndexError):
        d[len(d)]


def test_a_time_limit_gives_a_valid_decomposition(hard):
    d = hard.decompose(classical=True, time_limit=0.2)
    assert not d.optimal and d.lower_bound < len(d)
    assert {h for T in d for h in T.covers} == set(hard.special_gaps)
    assert "at least" in repr(d) and "not proved" in d._repr_latex_()


def test_certificates(tmp_path):
    d = NumericalSemigroup("{0,9,17,18,24,->}").decompose(classical=True)
    d.save_certificate(tmp_path / "proof.json")
    for given in [d.certificate(), d.certificate().encode(), str(tmp_path / "proof.json")]:
        verdict = kunz.verify(given)
        assert (verdict.semigroup, verdict.size, verdict.optimal) == (d.semigroup, 4, True)
    false = json.loads(d.certificate())
    false["components"][0] = false["components"][1]
    for given in [json.dumps(false), d.certificate()[:-9], "", "[" * 10**5]:
        with pytest.raises(kunz.CertificateError):
            kunz.verify(given)
    with pytest.raises(OSError, match="cannot write"):
        d.save_certificate(tmp_path / "missing" / "proof.json")


def test_pictures_leave_out_their_caption_or_legend(tmp_path):
    picture = NumericalSemigroup(5, 7, 9).draw("poset")
    for caption, legend in [(True, False), (False, True)]:
        for suffix in ["tex", "dot"]:
            picture.save(tmp_path / f"poset.{suffix}", caption=caption, legend=legend)
            text = (tmp_path / f"poset.{suffix}").read_text(encoding="utf-8")
            assert ("poset" in text, "special gap" in text) == (caption, legend)
    assert picture.svg(caption=False).count("poset") == picture.svg().count("poset") - 1


def test_pictures_show_both_outcomes_of_into():
    for generators, words in [((5, 11, 14), "a minimum"), ((3, 5, 7), "no")]:
        S = NumericalSemigroup(generators)
        svg = S.draw(classical=True, into="symmetric").svg()
        assert f"{words} decomposition into symmetric semigroups" in svg
        assert svg == S.decompose(classical=True, into="symmetric").draw().svg()
    with pytest.raises(kunz.InvalidError, match="only with the picture of a decomposition"):
        S.draw("poset", into="symmetric")


def test_pictures_and_latex(tmp_path):
    S = NumericalSemigroup(5, 11, 14)
    for picture in [S.decompose().draw(), S.draw(), S.draw("lattice"), S.draw("poset")]:
        assert xml.etree.ElementTree.fromstring(picture._repr_svg_()).tag.endswith("svg")
    picture.save(tmp_path / "poset.tex")
    assert "tikzpicture" in (tmp_path / "poset.tex").read_text()
    assert S._repr_latex_() == r"$\langle 5,11,14\rangle$"
    assert S.decompose()._repr_latex_().count(r"\cap") == 1
    wide = NumericalSemigroup(range(1000, 2000))
    assert wide._repr_latex_() == r"$\langle 1000,1001,\ldots,1999\rangle$"
    assert "1500" in wide.to_latex()


def test_a_bad_row_spares_the_others(tmp_path):
    file = tmp_path / "list.csv"
    file.write_text("Name;Generators\nS;5,7,9\nbad;4,6\nT;3 4\n", encoding="utf-16")
    first, bad, last = kunz.read(file)
    assert (first.name, last.line, last.semigroup) == ("S", 4, NumericalSemigroup(3, 4))
    with pytest.raises(kunz.InvalidError, match="line 3.*gcd 2"):
        _ = bad.semigroup
    with pytest.raises(OSError, match="missing"):
        kunz.read(tmp_path / "missing")


def test_a_column_that_may_be_row_numbers_gets_a_warning(tmp_path):
    (tmp_path / "list.csv").write_text("2,5,7,9\n3,6,7\n4,7,9\n")
    with pytest.warns(UserWarning, match="row numbers"):
        kunz.read(tmp_path / "list.csv")


@pytest.mark.parametrize(
    ("call", "mention"),
    [
        (lambda S: S.decompose(time_limit=-1), "time limit"),
        (lambda S: S.decompose(time_limit=float("nan")), "time limit"),
        (lambda S: S.decompose(threads=0), "threads"),
        (lambda S: S.decompose(method="slow"), "paper"),
        (lambda S: S.oversemigroups(only="pretty"), "symmetric"),
        (lambda S: S.apery_of(8), "8"),
        (lambda S: S.draw("tree"), "lattice"),
        (lambda S: S.draw().save("picture.png"), "svg"),
        (lambda S: kunz.semigroups(multiplicity=3), "genus"),
        (lambda S: kunz.semigroups(frobenius=2**70), "limit"),
        (lambda S: kunz.census(-1), "negative"),
        (lambda S: kunz.census(range(2, 9, 2)), "consecutive"),
        (lambda S: kunz.census(5, shard=(0, 2)), "shard"),
    ],
)
def test_bad_options_are_refused(call, mention):
    with pytest.raises(kunz.KunzError, match=mention):
        call(NumericalSemigroup(5, 7, 9))
