"""The application, and the one window that holds the screen."""

import os

from PySide6.QtCore import QBuffer, QEvent, QPoint, QRect, QSize, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QWidget

from protocol import UnsupportedError

# QTest cannot aim at the window's corner, so that lies off the screen, at no round number.
SCREEN_AT = QPoint(97, 89)
# Not at 0, which would hide mixed-up coordinates.
VIEW_AT = SCREEN_AT + QPoint(20, 20)
BLANK_EDGE = QSize(2, 2)


def start_qt() -> QApplication:
    # A verdict must not depend on the user's scale factor, theme or plug-ins.
    for name in [name for name in os.environ if name.startswith("QT_")]:
        del os.environ[name]
    QApplication.setDesktopSettingsAware(False)
    return QApplication(["scrollproof", "-platform", "offscreen", "-style", "fusion"])


class Stage(QWidget):
    def __init__(self) -> None:
        super().__init__(None, Qt.WindowType.FramelessWindowHint)
        self._screen = QRect(SCREEN_AT, QSize(1, 1))
        self.move(0, 0)
        self.make_room()
        self.show()
        self.activateWindow()
        if not QTest.qWaitForWindowActive(self, 30_000):
            raise RuntimeError("the window did not become active")

    def clear(self, screen: QSize) -> None:
        for child in self.children():
            child.deleteLater()
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        self._screen.setSize(screen)
        self.make_room()

    def make_room(self) -> None:
        """The window's edge must not keep the pointer from a view that outgrows the screen."""
        used = self._screen.united(self.childrenRect())
        if used.left() < BLANK_EDGE.width() or used.top() < BLANK_EDGE.height():
            raise UnsupportedError("the window does not reach that far up or to the left")
        self.resize(QRect(QPoint(0, 0), used.bottomRight()).size() + BLANK_EDGE)

    def to_base64_png(self) -> str:
        png = QBuffer()
        if not self.grab(self._screen).save(png, "PNG"):
            raise RuntimeError("the frame could not be encoded")
        return png.data().toBase64().toStdString()
