"""The package ships the command, and answers as it does."""

import json
import signal
import subprocess
import sysconfig
import time
from functools import partial
from pathlib import Path

import pytest

import kunz

COMMAND = Path(sysconfig.get_path("scripts"), "kunz")


def run(*arguments):
    return subprocess.run([COMMAND, *arguments], capture_output=True, text=True)


@pytest.mark.parametrize("text", ["1", "5,7,9", "{0,9,17,18,24,->}", "600,601,700"])
def test_info_has_the_keys_and_values_of_the_json(text):
    printed = json.loads(run("info", text, "--format", "json").stdout)
    assert kunz.NumericalSemigroup(text).info() == printed


def test_errors_have_the_same_message():
    finished = run("decompose", "(16,7,18,9)")
    with pytest.raises(kunz.NotationError) as refusal:
        kunz.NumericalSemigroup("(16,7,18,9)")
    assert finished.returncode == 2 and str(refusal.value) in finished.stderr


def test_the_version_is_the_same():
    assert run("--version").stdout.split() == ["kunz", kunz.__version__]


@pytest.mark.parametrize(
    ("inherited", "sent", "code"),
    [
        (signal.SIG_DFL, signal.SIGINT, 130),
        (signal.SIG_DFL, signal.SIGTERM, 143),
        (signal.SIG_IGN, signal.SIGINT, 3),
    ],
)
def test_signals_reach_the_command(tmp_path, inherited, sent, code):
    limit = "2" if code == 3 else "600"
    arguments = [COMMAND, "census", "--genus", "60", "--out", tmp_path, "--time-limit", limit]
    inherit = partial(signal.signal, signal.SIGINT, inherited)
    with subprocess.Popen(arguments, stderr=subprocess.PIPE, preexec_fn=inherit) as process:
        try:
            while process.poll() is None and not any(tmp_path.iterdir()):
                time.sleep(0.01)
            process.send_signal(sent)
            assert process.wait(60) == code and b"Traceback" not in process.stderr.read()
        finally:
            process.kill()
