"""Work that would last for hours lets other threads run, shows progress, and obeys Ctrl-C."""

import _thread
import gc
import itertools
import os
import pickle
import threading
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

import kunz
from kunz import NumericalSemigroup

WIDE = NumericalSemigroup(range(200, 400))

ENDLESS = {
    "decompose": lambda hard: hard.decompose(classical=True),
    "lengths": lambda hard: hard.lengths(classical=True),
    "minimum decompositions": lambda hard: next(hard.decompositions(True, minimum=True)),
    "count": lambda hard: WIDE.oversemigroups(classical=True).count(),
    "list": lambda hard: any(S.genus == 0 for S in kunz.semigroups(genus=70)),
    "census": lambda hard: kunz.census(genus=60),
}


def interrupt(work):
    """The timer can only fire if the work has released the GIL."""
    timer = threading.Timer(0.3, _thread.interrupt_main)
    # Python drops an interrupt that lands in a finalizer or a callback of the collector.
    gc.disable()
    timer.start()
    try:
        with pytest.raises(KeyboardInterrupt):
            work()
    finally:
        timer.cancel()
        gc.enable()


@pytest.mark.parametrize("name", ENDLESS)
def test_ctrl_c_ends_the_work(name, hard):
    def threads():
        return set(os.listdir("/proc/self/task")) if os.path.isdir("/proc/self/task") else set()

    before = threads()
    interrupt(lambda: ENDLESS[name](hard))
    give_up = time.monotonic() + 60
    while threads() - before:
        assert time.monotonic() < give_up, "the work goes on in the background"
        time.sleep(0.01)


def test_an_interrupted_iterator_does_not_pass_for_finished(hard):
    decompositions = hard.decompositions(classical=True, minimum=True)
    interrupt(lambda: next(decompositions))
    with pytest.raises(RuntimeError, match="stopped"):
        next(decompositions)


@pytest.mark.parametrize(
    "work",
    [
        lambda: kunz.semigroups(genus=90, time_limit=0.3).count(),
        lambda: any(S.genus == 0 for S in kunz.semigroups(genus=70, time_limit=0.3)),
        lambda: WIDE.oversemigroups(classical=True, time_limit=0.3).count(),
        lambda: kunz.census(genus=60, time_limit=0.3),
    ],
)
def test_the_time_limit_says_how_far_the_work_came(work):
    with pytest.raises(TimeoutError, match=r"after (at least )?\d+"):
        work()


def test_the_time_limit_ends_a_list_of_decompositions(hard):
    with pytest.raises(TimeoutError):
        next(hard.decompositions(True, minimum=True, time_limit=0.3))


def test_the_time_limit_ends_a_check_without_a_verdict():
    certificate = NumericalSemigroup(5, 11, 14).decompose().certificate()
    assert kunz.verify(certificate, time_limit=600).optimal
    with pytest.raises(TimeoutError):
        kunz.verify(certificate + " " * 100_000_000, time_limit=0)


def test_threads_draw_each_item_of_one_iterator_once():
    family = kunz.semigroups(genus=19)
    with ThreadPoolExecutor(5) as pool:
        shares = [pool.submit(list, family) for _ in range(4)]
        count = pool.submit(family.count)
    drawn = [S for share in shares for S in share.result()]
    assert len(drawn) == count.result() == 22464
    assert set(drawn) == set(kunz.semigroups(genus=19))


class Enough(Exception):
    pass


def first_report(work, is_wanted):
    def report(progress):
        if is_wanted(progress):
            raise Enough(progress)

    with pytest.raises(Enough) as enough:
        work(report)
    return enough.value.args[0]


@pytest.mark.parametrize("method", ["fast", "paper"])
def test_ctrl_c_keeps_the_best_decomposition(method):
    S = NumericalSemigroup("301,2409..2708")
    with pytest.raises(KeyboardInterrupt) as stop:
        S.decompose(classical=True, method=method, progress=lambda _: _thread.interrupt_main())
    best = stop.value.best
    assert isinstance(best, kunz.Decomposition) and kunz.intersect(*best) == S
    verdict = kunz.verify(best.certificate())
    assert (verdict.size, verdict.lower_bound) == (len(best), best.lower_bound)
    assert not best.optimal


def test_ctrl_c_keeps_the_lengths_so_far():
    S = NumericalSemigroup("301,2409..2708")
    with pytest.raises(KeyboardInterrupt) as stop:
        S.lengths(classical=True, progress=lambda _: _thread.interrupt_main())
    assert stop.value.best.lengths and stop.value.best.undecided


def test_the_outline_is_that_of_the_components():
    d = WIDE.decompose(classical=True, time_limit=0.1)
    assert d.outline == [(T.frobenius, T.covers) for T in d]
    assert pickle.loads(pickle.dumps(d)).outline == d.outline
    assert NumericalSemigroup(3, 5, 7).decompose(True, into="symmetric").outline == []
    paper = NumericalSemigroup(5, 11, 14).decompose(method="paper")
    for refused in [paper, pickle.loads(pickle.dumps(paper))]:
        with pytest.raises(kunz.InvalidError):
            _ = refused.outline


def test_a_progress_function_gets_bounds_and_counts(hard):
    bounds = first_report(lambda f: hard.decompose(True, progress=f), lambda p: p.lower)
    assert 0 < bounds.lower < bounds.upper
    count = first_report(lambda f: kunz.census(60, progress=f), lambda p: p.total)
    assert count.unit == "pieces" and count.done < count.total


@pytest.mark.parametrize(("wanted", "is_shown"), [(True, True), (None, False)])
def test_progress_is_drawn_on_request_and_not_in_a_pipe(
    hard, capsys, monkeypatch, wanted, is_shown
):
    monkeypatch.setattr(time, "monotonic", itertools.count().__next__)
    hard.decompose(classical=True, time_limit=0.3, progress=wanted)
    shown = capsys.readouterr().err
    assert (" s)" in shown and shown.endswith(" \r")) == is_shown
