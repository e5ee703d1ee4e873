"""Ranges, `where` and `by`, with Python itself as the judge of what an expression means."""

import pickle
import random

import pandas
import pytest
from distributed import Client, LocalCluster

import kunz

NUMBERS = ["multiplicity", "frobenius", "genus", "type", "embedding_dimension", "depth"]
NAMES = [*NUMBERS, "symmetric", "almost_symmetric", "special_gap_count", "classical_minimum"]
OPERATORS = ["+", "-", "*", "//", "%", "==", "!=", "<", "<=", ">", ">=", "and", "or", "and", "or"]


def random_expression(rng, depth):
    """With few brackets, so that precedence decides. Not every one is sound."""
    words = []
    for _ in range(rng.randint(1, 4)):
        words += rng.choice([[], [], [], [], ["-"], ["not"], ["+", "-"]])
        if depth and rng.random() < 0.25:
            words.append(f"({random_expression(rng, depth - 1)})")
        else:
            words.append(rng.choice([*NAMES, "0", "1", "2", "3", "7", "True"]))
        words.append(rng.choice(OPERATORS))
    return " ".join(words[:-1])


def test_expressions_mean_what_they_do_in_python():
    rng = random.Random(12)
    family = {"genus": range(0, 7)}
    members = [(S, {name: getattr(S, name) for name in NAMES}) for S in kunz.semigroups(**family)]
    outcomes = {SyntaxError: 0, ZeroDivisionError: 0, None: 0}
    for _ in range(2000):
        text = random_expression(rng, 2)
        try:
            code = compile(text, "where", "eval")
            expected = [S for S, values in members if eval(code, {}, values)]
        except SyntaxError:
            outcomes[SyntaxError] += 1
            with pytest.raises(kunz.NotationError):
                kunz.semigroups(**family, where=text)
        except ZeroDivisionError:
            outcomes[ZeroDivisionError] += 1
            with pytest.raises(kunz.InvalidError, match="division by zero"):
                kunz.semigroups(**family, where=text).count()
        else:
            outcomes[None] += 1
            found = kunz.semigroups(**family, where=text)
            assert (list(found), found.count()) == (expected, len(expected)), text
    assert min(outcomes.values()) > 100, outcomes


def keywords(arguments):
    options, words = {}, iter(arguments)
    for word in words:
        name = word.removeprefix("--")
        if name in ("genus", "frobenius"):
            ends = [int(end) for end in next(words).split("..")]
            options[name] = range(ends[0], ends[-1] + 1)
        elif name == "by":
            options[name] = next(words).split(",")
        elif name != "count":
            options[name] = name == "classical" or next(words)
    return options


def test_the_cases(cases):
    for case in cases("queries"):
        options = keywords(case["arguments"][1:])
        if "count" in case:
            assert kunz.semigroups(**options).count() == case["count"]
        else:
            # By their text, since True == 1.
            assert str(kunz.census(**options)) == str(case["table"])


def test_a_table_goes_into_pandas():
    frame = pandas.DataFrame(kunz.census(genus=12, by=["symmetric", "minimum"]))
    assert frame.dtypes.astype(str).to_dict() == {
        "symmetric": "bool",
        "minimum": "int64",
        "count": "int64",
    }
    assert frame.groupby("minimum")["count"].sum().to_dict() == kunz.census(12).minimum


def test_tallies_by_frobenius_number_and_with_a_property():
    tallies = kunz.census(frobenius=range(12, 14), classical=True, into="symmetric")
    assert [(t.genus, t.frobenius, t.into, t.count) for t in tallies] == [
        (None, 12, "symmetric", 40),
        (None, 13, "symmetric", 106),
    ]
    # A symmetric component would have to have the even Frobenius number.
    assert (tallies[0].minimum, tallies[0].largest) == ({0: 40}, None)
    assert pickle.loads(pickle.dumps(tallies)) == tallies


def test_further_invariants_are_on_request_only():
    S = kunz.NumericalSemigroup("{0,9,17,18,24,->}")
    assert (S.depth, S.special_gap_count) == (3, len(S.special_gaps))
    assert (S.m_minimum, S.classical_minimum) == (len(S.decompose()), 4)
    assert not {"depth", "special_gap_count", "m_minimum", "classical_minimum"} & S.info().keys()
    expected = [T for T in S.oversemigroups(True) if T.classical_minimum == 3]
    assert list(S.oversemigroups(True, where="minimum == 3")) == expected != []


def test_refusals():
    for error, words, options in [
        (kunz.NotationError, "did you mean type", {"genus": 5, "where": "tpye == 2"}),
        (TypeError, "as a str", {"genus": 5, "where": lambda S: True}),
        (kunz.InvalidError, "consecutive", {"genus": range(0, 9, 2)}),
        (kunz.InvalidError, "negative", {"genus": range(-1, 9)}),
        (kunz.InvalidError, "needs a genus", {"multiplicity": 3}),
        (kunz.LimitError, "limit", {"frobenius": range(2**70)}),
        (
            kunz.InvalidError,
            "m-irreducible",
            {"genus": 5, "classical": True, "into": "m-symmetric"},
        ),
    ]:
        for function in (kunz.semigroups, kunz.census):
            with pytest.raises(error, match=words):
                function(**options)
    with pytest.raises(kunz.InvalidError, match="lengths"):
        kunz.census(5, by=["type"], lengths=True)
    assert list(kunz.semigroups(genus=range(5, 5))) == []


def test_questions_run_on_dask_and_resume(tmp_path):
    options = {"n_workers": 2, "threads_per_worker": 1, "dashboard_address": None}
    table = {"genus": range(10, 15), "where": "depth <= 3", "by": ["type", "symmetric"]}
    with LocalCluster(host="127.0.0.1", **options) as cluster, Client(cluster) as client:
        kunz.census(**table, shard=(1, 2), out=tmp_path)
        assert kunz.census(**table, client=client, out=tmp_path) == kunz.census(**table)
        with pytest.raises(kunz.StorageError, match="different job"):
            kunz.census(**{**table, "where": "depth <= 4"}, client=client, out=tmp_path)
        tallies = {"frobenius": range(-1, 16), "into": "m-symmetric"}
        assert kunz.census(**tallies, client=client) == kunz.census(**tallies)
        with pytest.raises(kunz.InvalidError, match="division by zero"), pytest.warns():
            kunz.census(3, where="1 // (type - 1)", client=client)
