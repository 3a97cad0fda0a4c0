"""The `cagework` command, in a process that is set up as a Rust program's is."""

import os
import signal
import sys


def main() -> int:
    """Runs the command, which may end the process."""
    # Python's handler would only note a Ctrl-C. If the parent ignores it, so do we.
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
    if sys.platform != "win32":
        signal.signal(signal.SIGXFSZ, signal.SIG_DFL)
    # A file that is opened later must not take the place of a closed stream.
    for stream in (sys.stdin, sys.stdout, sys.stderr):
        if stream is None:
            os.open(os.devnull, os.O_RDWR)
    # Only now, so that a Ctrl-C during the import is quiet too.
    from . import _native

    return _native.run_command_line(["cagework", *sys.argv[1:]])


if __name__ == "__main__":
    sys.exit(main())
