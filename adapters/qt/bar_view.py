"""The subject qt-scrollbar: two QScrollBars beside an empty viewport."""

from PySide6.QtCore import QPoint, QSize, Qt
from PySide6.QtWidgets import QScrollBar, QWidget

from view import View


class BarView(View):
    max_content = 2**31 - 1

    def __init__(self, parent: QWidget, at: QPoint) -> None:
        super().__init__(
            QWidget(parent),
            QScrollBar(Qt.Orientation.Horizontal, parent),
            QScrollBar(Qt.Orientation.Vertical, parent),
        )
        self._content = QSize(0, 0)
        self.viewport.move(at)
        # A scroll bar takes keys only once it is allowed the focus.
        for bar in (self.horizontal, self.vertical):
            bar.setFocusPolicy(Qt.FocusPolicy.StrongFocus)

    def set_size(self, width: int, height: int) -> None:
        self.viewport.resize(width, height)
        x, y = self.viewport.x(), self.viewport.y()
        self.horizontal.setGeometry(x, y + height, width, self.horizontal.sizeHint().height())
        self.vertical.setGeometry(x + width, y, self.vertical.sizeHint().width(), height)
        self._set_ranges()

    def set_content_size(self, width: int, height: int) -> None:
        self._content = QSize(width, height)
        self._set_ranges()

    def set_visible(self, is_visible: bool) -> None:
        for widget in self.widgets():
            widget.setVisible(is_visible)
        if is_visible:
            self.vertical.setFocus()

    def translate(self, by: QPoint) -> None:
        for widget in self.widgets():
            widget.move(widget.pos() + by)

    def forget_press(self) -> None:
        """There is no content to press."""

    def _set_ranges(self) -> None:
        # From QScrollBar's documentation: document length = maximum - minimum + pageStep.
        # A maximum below the minimum is left for Qt to deal with.
        for bar, page, document in (
            (self.horizontal, self.viewport.width(), self._content.width()),
            (self.vertical, self.viewport.height(), self._content.height()),
        ):
            bar.setPageStep(page)
            bar.setRange(0, document - page)
