"""The subject qt-listview: a QListView that scrolls per pixel, on a model of the adapter's."""

from typing import Any

from PySide6.QtCore import QPoint, QRect
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QListView, QStyledItemDelegate, QStyleOptionViewItem, QWidget

from geometry import on_screen
from protocol import UnsupportedError, whole
from row_model import Index, RowModel
from view import View

HINTS = {
    "nearest": QListView.ScrollHint.EnsureVisible,
    "start": QListView.ScrollHint.PositionAtTop,
    "center": QListView.ScrollHint.PositionAtCenter,
    "end": QListView.ScrollHint.PositionAtBottom,
}


class PaintLog(QStyledItemDelegate):
    """Paints as usual, and notes which row Qt asked for, and where."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.painted: list[tuple[int, QRect]] = []

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index, /) -> None:
        self.painted.append((int(index.data()), QRect(option.rect)))
        super().paint(painter, option, index)


class ListView(View):
    kind = "list"
    # No "keys": they move the current row, and the view only follows that.
    capabilities = (
        *(name for name in View.capabilities if name not in ("keys", "moving", "frames")),
        "wheel",
        "wheel-fractions",
        "auto-hide",
        "virtual",
        "reveal",
        "reveal-aligned",
        "focus",
    )
    # Each change lays out every row again, which asks Python for its size.
    max_content = 1_000_000

    def __init__(self, parent: QWidget, at: QPoint) -> None:
        self._list = view = QListView(parent)
        self._model = RowModel(view)
        self._log = PaintLog(view)
        self._pressed_row: int | None = None
        view.setVerticalScrollMode(QListView.ScrollMode.ScrollPerPixel)
        view.setHorizontalScrollMode(QListView.ScrollMode.ScrollPerPixel)
        view.setItemDelegate(self._log)
        view.setModel(self._model)
        view.pressed.connect(self._note_press)
        view.move(at)
        super().__init__(view.viewport(), view.horizontalScrollBar(), view.verticalScrollBar())

    def fill(self, args: list[Any]) -> None:
        count, heights, options = args
        if options.get("follows") or "headerEvery" in options:
            raise UnsupportedError("QListView neither follows its end nor pins a row")
        self._model.width = whole(options.get("contentWidth", 0))
        self._model.insert(0, whole(count), [*map(whole, heights)])

    def call(self, method: str, args: list[Any]) -> None:
        match method:
            case "insertRows":
                self._model.insert(whole(args[0]), whole(args[1]), [*map(whole, args[2])])
            case "removeRows":
                self._model.remove(*map(whole, args))
            case "moveRow":
                self._model.move(*map(whole, args))
            case "resizeRow":
                self._model.resize(*map(whole, args))
            case "revealRow":
                self._list.scrollTo(self._model.index(whole(args[0])), HINTS[args[1]])
            case "focusRow":
                self._list.setCurrentIndex(self._model.index(whole(args[0])))
            case _:
                super().call(method, args)

    def set_size(self, width: int, height: int) -> None:
        self._list.resize(width, height)

    def set_content_size(self, _width: int, _height: int) -> None:
        raise UnsupportedError("a list's content is its rows")

    def widgets(self) -> list[QWidget]:
        return [self._list, *super().widgets()]

    def set_visible(self, is_visible: bool) -> None:
        self._list.setVisible(is_visible)
        if is_visible:
            self._list.setFocus()

    def translate(self, by: QPoint) -> None:
        self._list.move(self._list.pos() + by)

    def forget_press(self) -> None:
        self._pressed_row = None

    def state(self) -> dict[str, object]:
        self._log.painted.clear()
        self.viewport.repaint()
        rows = [
            {"key": key, "rectangle": on_screen(self.viewport, area)}
            for key, area in self._log.painted
        ]
        return {
            **super().state(),
            "rows": rows,
            "mounted": len(rows),
            "pressedRow": self._pressed_row,
        }

    def _note_press(self, index: Index) -> None:
        self._pressed_row = int(index.data())
