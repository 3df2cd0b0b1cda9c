"""Runs GTK's main loop on the clock of clock.c, so that a slow machine changes no verdict."""

import ctypes

from toolkit import Gdk, GLib

# Longer than a frame of GDK's, so that each step runs whatever frame is due.
STEP_MICROSECONDS = 25_000
STEPS_A_TICK = 2
# Enough for the short timers that widen a bar, or that start the way back from an overshoot.
QUIET_STEPS = 2
MOST_STEPS_TO_SETTLE = 400


class Clock:
    def __init__(self) -> None:
        self._now = ctypes.c_int64.in_dll(ctypes.CDLL(None), "scrollproof_now")
        self._now.value = GLib.get_monotonic_time()
        self._loop = GLib.MainContext.default()
        self._display = Gdk.Display.get_default()

    def settle(self, is_button_held: bool = False) -> None:
        """Delivers all input, and the frames that come of it."""
        self._display.sync()
        self._drain()
        quiet = 0
        # What a held button goes on doing is left to the ticks.
        for _ in range(QUIET_STEPS if is_button_held else MOST_STEPS_TO_SETTLE):
            quiet = 0 if self._step() else quiet + 1
            if quiet == QUIET_STEPS:
                break

    def tick(self, ticks: int) -> None:
        for _ in range(ticks * STEPS_A_TICK):
            self._step()

    def _step(self) -> bool:
        self._now.value += STEP_MICROSECONDS
        return self._drain()

    def _drain(self) -> bool:
        was_busy = False
        while self._loop.iteration(False):
            was_busy = True
        return was_busy
