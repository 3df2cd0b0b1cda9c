"""Real input, by the X server's XTEST extension."""

import ctypes

from protocol import UnsupportedError, whole
from server import ORIGIN

BUTTONS = {"left": 1, "middle": 2, "right": 3}
WHEEL_UP, WHEEL_DOWN = 4, 5
KEYS = {
    "ArrowLeft": "Left",
    "ArrowRight": "Right",
    "ArrowUp": "Up",
    "ArrowDown": "Down",
    "PageUp": "Prior",
    "PageDown": "Next",
    "Home": "Home",
    "End": "End",
}


class Devices:
    def __init__(self) -> None:
        self._xlib = ctypes.CDLL("libX11.so.6")
        self._xtest = ctypes.CDLL("libXtst.so.6")
        self._xlib.XOpenDisplay.restype = ctypes.c_void_p
        self._display = ctypes.c_void_p(self._xlib.XOpenDisplay(None))
        self.held: set[str] = set()

    def focus(self, window: int) -> None:
        """There is no window manager to do it."""
        self._xlib.XSetInputFocus(self._display, ctypes.c_ulong(window), 0, 0)
        self._sync()

    def reset(self) -> None:
        for button in sorted(self.held):
            self.button(button, is_down=False)
        self.move(-ORIGIN, -ORIGIN)

    def move(self, x: float, y: float) -> None:
        # X has 16 bits for each, and then stops the pointer at the screen's edge.
        at = [max(-(2**15), min(whole(each) + ORIGIN, 2**15 - 1)) for each in (x, y)]
        self._xtest.XTestFakeMotionEvent(self._display, 0, *at, 0)
        self._sync()

    def button(self, name: str, is_down: bool) -> None:
        self._xtest.XTestFakeButtonEvent(self._display, BUTTONS[name], is_down, 0)
        self.held = self.held | {name} if is_down else self.held - {name}
        self._sync()

    def wheel(self, notches: float, shift: bool) -> None:
        button = WHEEL_DOWN if notches > 0 else WHEEL_UP
        count = abs(whole(notches))
        if shift:
            self._set_key("Shift_L", is_down=True)
        for is_down in (True, False) * count:
            self._xtest.XTestFakeButtonEvent(self._display, button, is_down, 0)
        if shift:
            self._set_key("Shift_L", is_down=False)
        self._sync()

    def key(self, name: str) -> None:
        if name not in KEYS:
            raise UnsupportedError(f'the key "{name}" is not mapped')
        for is_down in (True, False):
            self._set_key(KEYS[name], is_down)
        self._sync()

    def _set_key(self, name: str, is_down: bool) -> None:
        symbol = ctypes.c_ulong(self._xlib.XStringToKeysym(name.encode()))
        code = self._xlib.XKeysymToKeycode(self._display, symbol) & 0xFF
        self._xtest.XTestFakeKeyEvent(self._display, code, is_down, 0)

    def _sync(self) -> None:
        self._xlib.XSync(self._display, False)
