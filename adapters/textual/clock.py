"""An event loop that never waits: its time leaps to whatever is due next."""

import asyncio
import selectors
import time
from collections.abc import Callable

TICK_SECONDS = 0.05
# Textual's animations go by the clock, so one late frame ends them, as on a slow machine.
LATE_FRAME_SECONDS = 5.0
# A view that never comes to rest is reported as it is after this many frames.
MOST_FRAMES = 100


class _Selector(selectors.SelectSelector):
    def __init__(self, on_wait: Callable[[float | None], None]) -> None:
        super().__init__()
        self._on_wait = on_wait

    def select(self, timeout: float | None = None) -> list[tuple[selectors.SelectorKey, int]]:
        if timeout != 0:
            self._on_wait(timeout)
        return []


class Clock:
    """Makes itself the process's `time.monotonic`."""

    def __init__(self) -> None:
        self._now = 0.0
        self._on_wait: Callable[[float | None], None] = lambda _due: None
        time.monotonic = lambda: self._now
        self.loop = asyncio.SelectorEventLoop(_Selector(lambda due: self._on_wait(due)))
        asyncio.set_event_loop(self.loop)

    def settle(self, is_animating: Callable[[], bool]) -> None:
        """Runs until no message is queued and no timer is due."""
        frames = 0

        def on_wait(due: float | None) -> None:
            nonlocal frames
            frames += 1
            if due is None or frames > MOST_FRAMES:
                self.loop.stop()
            else:
                self._now += LATE_FRAME_SECONDS if is_animating() else due

        self._run(on_wait)

    def tick(self, frames: int) -> None:
        end = self._now + frames * TICK_SECONDS

        def on_wait(due: float | None) -> None:
            if due is None or self._now + due > end:
                self._now = end
                self.loop.stop()
            else:
                self._now += due

        self._run(on_wait)

    def _run(self, on_wait: Callable[[float | None], None]) -> None:
        self._on_wait = on_wait
        self.loop.run_forever()
