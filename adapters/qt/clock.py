"""Runs Qt's event loop, on the real clock."""

from PySide6.QtCore import QAbstractEventDispatcher, QEvent, QEventLoop, QObject
from PySide6.QtTest import QTest

FRAME_MS = 50
# A layout that never settles is for the laws to find; it must not hang the adapter.
MOST_ROUNDS = 50


class Clock(QObject):
    """Lets the timers of the objects that it filters fire only during a tick.

    On a busy machine a held button would otherwise repeat in the middle of another request,
    and that request would be blamed for the movement.
    """

    def __init__(self) -> None:
        super().__init__()
        self._ticking = False

    def tick(self, frames: int) -> None:
        self._ticking = True
        try:
            QTest.qWait(frames * FRAME_MS)
        finally:
            self._ticking = False

    def eventFilter(self, _watched: QObject, event: QEvent, /) -> bool:
        return event.type() == QEvent.Type.Timer and not self._ticking


def settle() -> None:
    dispatcher = QAbstractEventDispatcher.instance()
    for _ in range(MOST_ROUNDS):
        if not dispatcher.processEvents(QEventLoop.ProcessEventsFlag.AllEvents):
            return
