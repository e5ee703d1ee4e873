"""Runs one command, and prints its wall time, peak memory, exit code and whether it was killed.

    stopwatch.py OUTPUT ERRORS TIMEOUT INTERRUPT_AFTER SIGNAL COMMAND...

It is a process of its own because a child's peak memory starts at its parent's, and the benchmark
grows as it reads answers. An INTERRUPT_AFTER of 0 sends no SIGNAL.
"""

import os
import signal
import sys
import time


def main() -> None:
    output, errors, timeout, interrupt_after, sent, *command = sys.argv[1:]
    writing = os.O_WRONLY | os.O_CREAT | os.O_TRUNC
    files = [
        (os.POSIX_SPAWN_DUP2, os.open(path, flags, 0o644), number)
        for number, (path, flags) in enumerate(
            [(os.devnull, os.O_RDONLY), (output, writing), (errors, writing)]
        )
    ]
    pending = [(signal.SIGKILL, float(timeout))]
    if float(interrupt_after):
        pending.append((signal.Signals[sent], float(interrupt_after)))

    def send_next(*_: object) -> None:
        os.kill(child, pending.pop()[0])
        set_alarm()

    def set_alarm() -> None:
        if pending:
            left = pending[-1][1] - (time.perf_counter() - start)
            signal.setitimer(signal.ITIMER_REAL, max(left, 1e-6))

    signal.signal(signal.SIGALRM, send_next)
    start = time.perf_counter()
    # A shell's background job ignores Ctrl-C, and so would the child.
    child = os.posix_spawn(
        command[0], command, os.environ, file_actions=files, setsigdef=[signal.SIGINT]
    )
    set_alarm()
    _, status, usage = os.wait4(child, 0)
    seconds = time.perf_counter() - start
    signal.setitimer(signal.ITIMER_REAL, 0)
    peak = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    print(seconds, peak, os.waitstatus_to_exitcode(status), int(not pending))


if __name__ == "__main__":
    main()
