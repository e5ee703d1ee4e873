"""Tests what needs a whole GAP session: Ctrl-C, the break loop, workspaces, and killed processes.

Its arguments are the command that starts a GAP which can load the package.
"""

import os
import signal
import subprocess
import sys
import tempfile
import time
import unittest
from contextlib import suppress
from pathlib import Path

GAP = [*sys.argv[1:], "-q"]
PATIENCE = 120
SEARCH = "d := MinimumDecompositionIntoIrreducibles(hard);;"
SETUP = """
LoadPackage("kunz", false);;
hard := NumericalSemigroup(Concatenation([301], [2409 .. 2708]));;
small := {} -> List(DecomposeIntoMIrreducibles(NumericalSemigroup(5, 7, 8, 9)), Generators);;
isBest := best -> best.semigroup = hard and not best.optimal and best.lower_bound < best.size
  and ForAll(SpecialGaps(hard), h -> ForAny(best.components, t -> not h in t));;
SpecialGaps(hard);;
"""
SMALL = "[ [ 5, 7, 8, 9 ] ]"


def until(condition):
    deadline = time.monotonic() + PATIENCE
    while not (value := condition()):
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.05)
    return value


class Session:
    """A GAP in a process group of its own, which is what a terminal sends Ctrl-C to."""

    def __init__(self, log, *options):
        self.log, self.questions = log, 0
        with log.open("wb") as output:
            self.gap = subprocess.Popen(
                [*GAP, *options],
                stdin=subprocess.PIPE,
                stdout=output,
                stderr=output,
                bufsize=0,
                start_new_session=True,
            )

    def type(self, text):
        self.gap.stdin.write(f"{text}\n".encode())

    def shows(self, text, times=1):
        until(lambda: self.log.read_text().count(text) >= times)

    def value(self, expression):
        self.questions += 1
        start, end = f"<{self.questions}>", f"</{self.questions}>"
        self.type(f'Print("\\n{start}\\c", {expression}, "\\c"); Print("\\n{end}\\n");')
        self.shows(f"\n{end}\n")
        return self.log.read_text().partition(f"\n{start}")[2].partition(f"\n{end}")[0].strip()

    def processes(self):
        """Each living process of the group: its number, its parent's, and whether it has worked."""
        listing = subprocess.check_output(["ps", "-A", "-o", "pid,ppid,pgid,stat,time"], text=True)
        return [
            (int(number), int(parent), bool(used.partition(".")[0].strip("0:")))
            for number, parent, group, state, used in map(str.split, listing.splitlines()[1:])
            if int(group) == self.gap.pid and not state.startswith("Z")
        ]

    def helper(self):
        return next(number for number, parent, _ in self.processes() if parent == self.gap.pid)

    def searching(self):
        """The process of the search, once it has run for a second and so has an answer."""
        helper = self.helper()
        busy = until(lambda: [row for row in self.processes() if row[1:] == (helper, True)])
        return busy[0][0]

    def ctrl_c(self, times=1):
        self.searching()
        os.killpg(self.gap.pid, signal.SIGINT)
        self.shows("user interrupt", times)

    def close(self):
        with suppress(ProcessLookupError):
            os.killpg(self.gap.pid, signal.SIGKILL)
        self.gap.stdin.close()
        self.gap.wait()


class Sessions(unittest.TestCase):
    """Each test starts from a workspace that was saved while its helper ran."""

    @classmethod
    def setUpClass(cls):
        folder = tempfile.TemporaryDirectory()
        cls.addClassCleanup(folder.cleanup)
        cls.folder = Path(folder.name)
        first = Session(cls.folder / "log")
        cls.addClassCleanup(first.close)
        first.type(f'{SETUP} small();;\nSaveWorkspace("{cls.folder}/workspace");;\nQUIT;')
        first.gap.wait(PATIENCE)
        until(lambda: not first.processes())

    def setUp(self):
        self.session = Session(self.folder / "log", "-L", self.folder / "workspace")
        self.addCleanup(self.session.close)
        self.assert_answers()
        self.helper = self.session.helper()

    def assert_answers(self):
        self.assertEqual(self.session.value("small()"), SMALL)

    def assert_keeps_the_best(self):
        self.assertEqual(self.session.value("isBest(LastDecomposition())"), "true")
        self.assertEqual(self.session.value("IsBound(d)"), "false")

    def test_after_ctrl_c_and_quit_the_best_is_kept_and_the_same_helper_answers(self):
        self.session.type(SEARCH)
        self.session.ctrl_c()
        until(lambda: len(self.session.processes()) == 2)
        self.session.type("quit;")
        self.assertEqual(self.session.value("IsMIrreducible(NumericalSemigroup(2, 3))"), "true")
        self.assert_keeps_the_best()
        self.assert_answers()
        self.assertEqual(self.session.helper(), self.helper)

    def test_return_takes_no_answer_of_a_call_from_the_break_loop_and_starts_again(self):
        self.session.type(SEARCH)
        self.session.ctrl_c()
        self.assert_keeps_the_best()
        self.assert_answers()
        self.session.type("return;")
        self.session.shows("kunz was interrupted")
        self.assert_keeps_the_best()
        self.session.type("return;")
        self.session.ctrl_c(times=2)
        self.session.type("return;")
        self.session.shows("kunz was interrupted", times=2)
        self.session.type("quit;")
        self.assert_keeps_the_best()
        self.assert_answers()

    def test_a_search_that_missed_the_signal_is_stopped_for_its_best(self):
        self.session.type(SEARCH)
        self.session.searching()
        self.session.gap.send_signal(signal.SIGINT)
        self.session.shows("user interrupt")
        self.session.type("quit;")
        self.assert_keeps_the_best()
        self.assertEqual(len(self.session.processes()), 2)

    def test_the_search_dies_with_gap_though_another_child_holds_the_terminal(self):
        self.session.type('other := InputOutputLocalProcess(Directory("."), "/bin/sh",')
        self.session.type('  ["-c", "exec sleep 1000"]);;')
        self.assert_answers()
        self.session.type(SEARCH)
        until(lambda: len(self.session.processes()) == 4)
        self.session.gap.kill()
        until(lambda: len(self.session.processes()) == 1)

    def test_a_helper_that_is_killed_takes_its_search_along_and_is_replaced(self):
        os.kill(self.helper, signal.SIGKILL)
        self.assert_answers()
        self.session.type(SEARCH)
        self.session.searching()
        os.kill(self.session.helper(), signal.SIGKILL)
        self.session.shows("ended without an answer")
        until(lambda: len(self.session.processes()) == 1)
        self.session.type("quit;")
        self.assertEqual(self.session.value("LastDecomposition()"), "fail")
        self.assert_answers()

    def test_a_certificate_goes_to_the_folder_that_gap_is_in(self):
        if self.session.value("IsBound(ChangeDirectoryCurrent)") != "true":
            self.skipTest("this GAP cannot change its folder")
        self.session.type(f'ChangeDirectoryCurrent("{self.folder}");;')
        self.assertEqual(self.session.value('small(: certificate := "-")'), SMALL)
        subprocess.run(["kunz", "verify", self.folder / "-"], check=True, capture_output=True)

    def test_forks_of_gap_get_their_own_answers(self):
        if self.session.value('LoadPackage("io", false)') != "true":
            self.skipTest("this GAP lacks the IO package")
        self.session.type("all := NumericalSemigroupsWithGenus(8);;")
        self.session.type("isRight := s -> Intersection(DecomposeIntoMIrreducibles(s)) = s;;")
        forks = "Collected(ParListByFork(all, isRight, rec(NumberJobs := 3)))"
        self.assertEqual(self.session.value(forks), "[ [ true, 67 ] ]")
        self.assert_answers()


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1])
