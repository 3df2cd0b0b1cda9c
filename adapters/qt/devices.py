"""Input, sent to the QWindow as a window system would: Qt picks the widget that gets it."""

from string import ascii_lowercase, digits

from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QCursor, QWindow
from PySide6.QtTest import QTest

from protocol import UnsupportedError, whole
from stage import SCREEN_AT

ANGLE_OF_NOTCH = 120
# Beyond these, the digits of a product are only the noise of floating point.
FLOAT_DIGITS = 9
NO_MODIFIER = Qt.KeyboardModifier.NoModifier
# QTest takes (0, 0) to mean the middle of the window.
CORNER = QPoint(1, 1)

BUTTONS = {
    "left": Qt.MouseButton.LeftButton,
    "middle": Qt.MouseButton.MiddleButton,
    "right": Qt.MouseButton.RightButton,
}

KEYS = {
    "ArrowUp": Qt.Key.Key_Up,
    "ArrowDown": Qt.Key.Key_Down,
    "ArrowLeft": Qt.Key.Key_Left,
    "ArrowRight": Qt.Key.Key_Right,
    "PageUp": Qt.Key.Key_PageUp,
    "PageDown": Qt.Key.Key_PageDown,
    "Home": Qt.Key.Key_Home,
    "End": Qt.Key.Key_End,
    "Enter": Qt.Key.Key_Return,
    "Escape": Qt.Key.Key_Escape,
    "Tab": Qt.Key.Key_Tab,
    " ": Qt.Key.Key_Space,
    **{name: Qt.Key(ord(name.upper())) for name in ascii_lowercase + digits},
}


class Devices:
    def __init__(self, window: QWindow) -> None:
        self._window = window
        self._at = CORNER
        self._held: set[str] = set()

    def reset(self) -> None:
        for button in sorted(self._held):
            self.release(button)
        self._move_in_window(CORNER)

    def move(self, to: QPoint) -> None:
        if (to + SCREEN_AT).isNull():
            raise UnsupportedError("QTest cannot aim at the corner of the window")
        self._move_in_window(to + SCREEN_AT)

    def press(self, button: str) -> None:
        QTest.mousePress(self._window, BUTTONS[button], NO_MODIFIER, self._spot())
        self._held.add(button)

    def release(self, button: str) -> None:
        spot = self._spot()
        QTest.mouseRelease(self._window, BUTTONS[button], NO_MODIFIER, spot)
        self._held.discard(button)
        if spot != self._spot():
            self._move_in_window(self._at)

    def wheel(self, notches: float, *, shift: bool) -> None:
        # Qt's angle is positive away from the user, which is toward the start.
        angle = QPoint(0, whole(round(-notches * ANGLE_OF_NOTCH, FLOAT_DIGITS)))
        modifier = Qt.KeyboardModifier.ShiftModifier if shift else NO_MODIFIER
        QTest.wheelEvent(self._window, self._spot(), angle, QPoint(), modifier)

    def key(self, name: str) -> None:
        if name not in KEYS:
            raise UnsupportedError(f'the key "{name}" is not mapped')
        QTest.keyClick(self._window, KEYS[name])

    def _move_in_window(self, to: QPoint) -> None:
        self._at = to
        spot = self._spot()
        QTest.mouseMove(self._window, spot)
        if spot == self._inside():
            # QTest leaves the platform's cursor behind, and Qt asks it what is under the pointer.
            QCursor.setPos(self._window.mapToGlobal(spot))

    def _spot(self) -> QPoint:
        """A window hears of points beyond its edge only while a button is held."""
        return self._at if self._held else self._inside()

    def _inside(self) -> QPoint:
        """The nearest point of the window. No view reaches its edge."""
        return QPoint(
            max(CORNER.x(), min(self._at.x(), self._window.width() - 1)),
            max(CORNER.y(), min(self._at.y(), self._window.height() - 1)),
        )
