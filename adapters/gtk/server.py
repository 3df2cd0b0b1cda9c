"""A private X server, so that the adapter has a pointer and a keyboard of its own."""

import os
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager

SCREEN = 2560
# The protocol's (0, 0) is this far into the screen, since X has no negative coordinates.
ORIGIN = 600


@contextmanager
def private_display() -> Iterator[str]:
    # The server picks a free number and prints it. Keys do not repeat, however slow a run is.
    command = f"Xvfb -displayfd 1 -screen 0 {SCREEN}x{SCREEN}x24 -nolisten tcp -terminate -r"
    command += " -extension GLX"
    inherited = {name: value for name, value in os.environ.items() if name != "LD_PRELOAD"}
    with subprocess.Popen(
        command.split(), stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, text=True, env=inherited
    ) as server:
        number = server.stdout.readline().strip() if server.stdout else ""
        if not number:
            raise SystemExit("Xvfb ended before it had opened a display")
        try:
            yield f":{number}"
        finally:
            server.terminate()
