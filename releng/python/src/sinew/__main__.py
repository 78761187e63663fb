"""The sinew command."""

import os
import subprocess
import sys

from sinew._java import launcher


def main() -> None:
    command = [*launcher(), *sys.argv[1:]]
    if sys.platform == "win32":
        sys.exit(subprocess.call(command))
    os.execv(command[0], command)


if __name__ == "__main__":
    main()
