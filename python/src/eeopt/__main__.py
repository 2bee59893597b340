"""The `eeopt` command, which hands over to the jar."""

from __future__ import annotations

import locale
import os
import signal
import subprocess
import sys
import warnings

from eeopt import _java

_UTF8_LOCALES = ("C.UTF-8", "en_US.UTF-8")


def main() -> int:
    """Runs the jar with this process's arguments, streams, signals and exit code."""
    try:
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always", UserWarning)
            command = _java.command(*sys.argv[1:])
        for warning in caught:
            print(f"eeopt: warning: {warning.message}", file=sys.stderr, flush=True)
        if sys.platform == "win32":
            # Windows cannot replace a process. Its console sends Ctrl-C to Java too, so this one only waits.
            signal.signal(signal.SIGINT, lambda number, frame: None)
            return subprocess.call(command)
        _leave_ascii_locale()
        # Python ignores these two, and Java would inherit that.
        signal.signal(signal.SIGPIPE, signal.SIG_DFL)
        signal.signal(signal.SIGXFSZ, signal.SIG_DFL)
        os.execv(command[0], command)
    except (_java.SetupError, OSError) as error:
        print(f"eeopt: {error}", file=sys.stderr)
        return 1


def _leave_ascii_locale() -> None:
    """Under an ASCII locale, or one that is not installed, Java cannot open a file whose name has other letters."""
    for name in ("", *_UTF8_LOCALES):
        try:
            locale.setlocale(locale.LC_ALL, name)
        except locale.Error:
            continue
        if locale.nl_langinfo(locale.CODESET) not in ("ANSI_X3.4-1968", "US-ASCII"):
            if name:
                os.environ["LC_ALL"] = name
            return


if __name__ == "__main__":
    sys.exit(main())
