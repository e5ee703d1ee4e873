"""The package ships the command, and answers as it does."""

import json
import signal
import subprocess
import sysconfig
import time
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


def test_ctrl_c_reaches_the_command(tmp_path):
    arguments = [COMMAND, "census", "--genus", "60", "--out", tmp_path]
    with subprocess.Popen(arguments, stderr=subprocess.PIPE, text=True) as process:
        try:
            while process.poll() is None and not any(tmp_path.iterdir()):
                time.sleep(0.01)
            process.send_signal(signal.SIGINT)
            assert process.wait(60) == 130 and "Traceback" not in process.stderr.read()
        finally:
            process.kill()
