"""The pointer and the keys, as the escape sequences that xterm sends for them."""

import inspect
from typing import Any

from textual._xterm_parser import XTermParser
from textual.app import App

from protocol import UnsupportedError

BUTTONS = {"left": 0, "middle": 1, "right": 2}
NO_BUTTON = 3
SHIFT = 4
MOTION = 32
WHEEL_UP = 64
WHEEL_DOWN = 65
KEYS = {
    "ArrowUp": "A",
    "ArrowDown": "B",
    "ArrowRight": "C",
    "ArrowLeft": "D",
    "Home": "H",
    "End": "F",
    "PageUp": "5~",
    "PageDown": "6~",
}


class Terminal:
    """What it sends goes through Textual's own parser and driver."""

    def __init__(self, app: App[None]) -> None:
        takes_more_data = "more_data" in inspect.signature(XTermParser).parameters
        options: dict[str, Any] = {"more_data": lambda: False} if takes_more_data else {}
        self._parser = XTermParser(**options)
        driver: Any = app._driver
        self._deliver = getattr(driver, "process_message", None) or driver.process_event
        self._pointer = (0, 0)
        self._held: list[int] = []

    def reset(self) -> None:
        for button in self._held:
            self._report(button, "m")
        self._held.clear()
        if self._pointer != (0, 0):
            self.move(0, 0)

    def move(self, x: int, y: int) -> None:
        self._pointer = (x, y)
        self._report(MOTION + min(self._held, default=NO_BUTTON))

    def press(self, button: str) -> None:
        self._held.append(BUTTONS[button])
        self._report(BUTTONS[button])

    def release(self, button: str) -> None:
        self._held = [each for each in self._held if each != BUTTONS[button]]
        self._report(BUTTONS[button], "m")

    def wheel(self, notches: int, *, shift: bool) -> None:
        for _ in range(abs(notches)):
            self._report((WHEEL_DOWN if notches > 0 else WHEEL_UP) + (SHIFT if shift else 0))

    def key(self, name: str) -> None:
        if name not in KEYS:
            raise UnsupportedError(f'the key "{name}" is not mapped')
        self._send(KEYS[name])

    def _report(self, code: int, ending: str = "M") -> None:
        x, y = self._pointer
        self._send(f"<{code};{x + 1};{y + 1}{ending}")

    def _send(self, sequence: str) -> None:
        for event in self._parser.feed(f"\x1b[{sequence}"):
            self._deliver(event)
