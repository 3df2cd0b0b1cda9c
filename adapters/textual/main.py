"""The scrollproof adapter for Textual's ScrollableContainer."""

import gc
import os

from clock import Clock
from protocol import serve


def main() -> None:
    for name in list(os.environ):
        if name.startswith("TEXTUAL") or name == "NO_COLOR":
            del os.environ[name]
    clock = Clock()
    # Textual binds `time.monotonic` as it is imported, so the clock must be there first.
    from session import Session

    session = Session(clock)
    gc.freeze()
    gc.set_threshold(50_000)
    serve(session.answer)
    # The app is still running, and has nothing to save.
    os._exit(0)


if __name__ == "__main__":
    main()
