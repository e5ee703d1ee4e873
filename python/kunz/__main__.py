"""The `kunz` command."""

import signal
import sys

from . import _core


def main() -> None:
    """Run the command on this process's arguments, and exit with its code."""
    # The command would call Python's handler beside its own. An ignored signal stays ignored.
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
    sys.exit(_core.run_command(["kunz", *sys.argv[1:]]))


if __name__ == "__main__":
    main()
