"""The widget in a scroll area. It only notes what Qt tells it."""

from PySide6.QtCore import QPoint, QRect, Qt
from PySide6.QtGui import QColor, QCursor, QMouseEvent, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

ROW_HEIGHT = 20
HOVER_ROWS = 100
TILE = 20
TILE_COLOURS = (QColor("#ffffff"), QColor("#c9d6e8"))


class Content(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.pressed_at: QPoint | None = None
        self._ratio: float | None = None
        # Each row is a widget, so that it is Qt that says which one is hovered.
        self._rows = [QWidget(self) for _ in range(HOVER_ROWS)]
        self._marker = self._overlay()
        self._control = self._overlay()

    def mark(self, area: QRect) -> QWidget:
        """Qt reveals a rectangle only as a widget."""
        self._marker.setGeometry(area)
        return self._marker

    def place_control(self, area: QRect) -> QWidget:
        self._control.setGeometry(area)
        self._control.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        return self._control

    def hovered_row(self) -> int | None:
        hovered = [row for row in self._rows if row.underMouse()]
        # Qt can leave several rows marked. The right one among them must not hide the wrong ones.
        hovered.sort(key=lambda row: row.rect().contains(row.mapFromGlobal(QCursor.pos())))
        return self._rows.index(hovered[0]) if hovered else None

    def set_aspect(self, ratio: float | None) -> None:
        self._ratio = ratio
        policy = QSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Preferred)
        policy.setHeightForWidth(ratio is not None)
        self.setSizePolicy(policy)
        self.updateGeometry()

    def heightForWidth(self, width: int, /) -> int:
        return -1 if self._ratio is None else round(width * self._ratio)

    def resizeEvent(self, _event: QResizeEvent, /) -> None:
        for index, row in enumerate(self._rows):
            row.setGeometry(0, index * ROW_HEIGHT, self.width(), ROW_HEIGHT)

    def mousePressEvent(self, event: QMouseEvent, /) -> None:
        self.pressed_at = event.position().toPoint()
        super().mousePressEvent(event)

    def paintEvent(self, event: QPaintEvent, /) -> None:
        """Tiles, so that a frame shows how far the content has moved."""
        area = event.rect()
        with QPainter(self) as painter:
            for row in range(area.top() // TILE, area.bottom() // TILE + 1):
                for column in range(area.left() // TILE, area.right() // TILE + 1):
                    colour = TILE_COLOURS[(row + column) % 2]
                    painter.fillRect(column * TILE, row * TILE, TILE, TILE, colour)

    def _overlay(self) -> QWidget:
        overlay = QWidget(self)
        overlay.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        return overlay
