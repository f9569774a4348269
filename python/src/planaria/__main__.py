"""The ``planaria`` command."""

import os
import subprocess
import sys

from . import _java
from ._errors import JavaError


def main() -> None:
    # Java cannot tell which single stream is a terminal.
    terminals = "".join(str(stream) for stream in (1, 2) if os.isatty(stream))
    try:
        command = _java.command(f"-Dplanaria.terminals={terminals}", "-jar", _java.jar())
        command += sys.argv[1:]
        if sys.platform == "win32":
            # There, exec would return to the shell at once.
            sys.exit(subprocess.call(command))
        os.execve(command[0], command, _java.environment())
    except (JavaError, OSError) as error:
        sys.exit(f"planaria: {error}")


if __name__ == "__main__":
    main()
