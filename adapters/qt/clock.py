"""Runs Qt's event loop, and the views' timers on a clock that only ticks move."""

from typing import NamedTuple

from PySide6.QtCore import (
    QAbstractEventDispatcher,
    QCoreApplication,
    QEvent,
    QEventLoop,
    QObject,
    QTimerEvent,
)

FRAME_MS = 50
# A layout that never settles is for the laws to find; it must not hang the adapter.
MOST_ROUNDS = 50


class Timer(NamedTuple):
    """Known by its interval, because Qt gives the id of a stopped timer to the next one."""

    owner: QObject
    interval_ms: int


class Clock(QObject):
    """Fires the timers of the objects that it adopts, at their own intervals, as ticks pass.

    On the real clock, a busy machine would decide how often a held button repeats, and in which
    request.
    """

    def __init__(self) -> None:
        super().__init__()
        self._owners: list[QObject] = []
        self._due_ms: dict[Timer, int] = {}
        self._now_ms = 0
        self._is_firing = False

    def adopt(self, owner: QObject) -> None:
        owner.installEventFilter(self)
        self._owners.append(owner)

    def clear(self) -> None:
        self._owners.clear()
        self._due_ms.clear()

    def settle(self) -> None:
        """Handles what is queued, and notes which timers have started or stopped."""
        dispatcher = QAbstractEventDispatcher.instance()
        for _ in range(MOST_ROUNDS):
            if not dispatcher.processEvents(QEventLoop.ProcessEventsFlag.AllEvents):
                break
        self._due_ms = {
            timer: self._due_ms.get(timer, self._now_ms + max(1, timer.interval_ms))
            for timer in self._running()
        }

    def tick(self, frames: int) -> None:
        end_ms = self._now_ms + frames * FRAME_MS
        while self._due_ms and min(self._due_ms.values()) <= end_ms:
            timer = min(self._due_ms, key=self._due_ms.__getitem__)
            self._now_ms = self._due_ms.pop(timer)
            self._fire(timer)
            self.settle()
        self._now_ms = end_ms

    def eventFilter(self, watched: QObject, event: QEvent, /) -> bool:
        if not isinstance(event, QTimerEvent) or self._is_firing:
            return False
        # A timer of no delay is queued work, such as a list's layout.
        timers = QAbstractEventDispatcher.instance().registeredTimers(watched)
        return any(info.timerId == event.timerId() and info.interval > 0 for info in timers)

    def _running(self) -> dict[Timer, int]:
        """With their ids."""
        dispatcher = QAbstractEventDispatcher.instance()
        return {
            Timer(owner, info.interval): info.timerId
            for owner in self._owners
            for info in dispatcher.registeredTimers(owner)
        }

    def _fire(self, timer: Timer) -> None:
        self._is_firing = True
        try:
            QCoreApplication.sendEvent(timer.owner, QTimerEvent(self._running()[timer]))
        finally:
            self._is_firing = False
