"""The `eeopt` command, which hands over to the jar."""

from __future__ import annotations

import os
import signal
import subprocess
import sys

from eeopt import _java


def main() -> int:
    """Runs the jar with this process's arguments, streams, signals and exit code."""
    try:
        if sys.platform == "win32":
            # Windows cannot replace a process. Its console sends Ctrl-C to Java too, so this one only waits.
            signal.signal(signal.SIGINT, lambda number, frame: None)
            return subprocess.call(_java.command(*sys.argv[1:]))
        # Python ignores these two, and Java would inherit that.
        signal.signal(signal.SIGPIPE, signal.SIG_DFL)
        signal.signal(signal.SIGXFSZ, signal.SIG_DFL)
        script, environment = _java.launcher()
        os.execve("/bin/sh", ["sh", script, *sys.argv[1:]], environment)
    except (_java.SetupError, OSError) as error:
        print(f"eeopt: {error}", file=sys.stderr)
        return 1


if __name__ == "__main__":
    sys.exit(main())
