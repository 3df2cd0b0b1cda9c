"""Input, sent to the QWindow as a window system would: Qt picks the widget that gets it."""

from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QCursor, QWindow
from PySide6.QtTest import QTest

from protocol import UnsupportedError, whole

ANGLE_OF_NOTCH = 120
NO_MODIFIER = Qt.KeyboardModifier.NoModifier
# QTest takes (0, 0) to mean the middle of the window, so this point stands in for it.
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
}


class Devices:
    def __init__(self, window: QWindow) -> None:
        self._window = window
        self._at = CORNER
        self._held: set[str] = set()

    def reset(self) -> None:
        for button in sorted(self._held):
            self.release(button)
        self.move(CORNER)

    def move(self, to: QPoint) -> None:
        self._at = CORNER if to.isNull() else to
        QTest.mouseMove(self._window, self._at)
        # QTest leaves the platform's cursor behind, and Qt asks it what lies under the pointer.
        QCursor.setPos(self._window.mapToGlobal(self._at))

    def press(self, button: str) -> None:
        self._held.add(button)
        QTest.mousePress(self._window, BUTTONS[button], NO_MODIFIER, self._at)

    def release(self, button: str) -> None:
        self._held.discard(button)
        QTest.mouseRelease(self._window, BUTTONS[button], NO_MODIFIER, self._at)

    def wheel(self, notches: float, *, shift: bool) -> None:
        # Qt's angle is positive away from the user, which is toward the start.
        angle = QPoint(0, whole(round(-notches * ANGLE_OF_NOTCH)))
        modifier = Qt.KeyboardModifier.ShiftModifier if shift else NO_MODIFIER
        QTest.wheelEvent(self._window, self._at, angle, QPoint(), modifier)

    def key(self, name: str) -> None:
        if name not in KEYS:
            raise UnsupportedError(f'the key "{name}" is not mapped')
        QTest.keyClick(self._window, KEYS[name])
