"""The `kunz` command."""

import sys

from . import _core


def main() -> None:
    """Run the command on this process's arguments, and exit with its code."""
    sys.exit(_core.run_command(["kunz", *sys.argv[1:]]))


if __name__ == "__main__":
    main()
