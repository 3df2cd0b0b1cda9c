"""The subject qt-scrollarea: a QScrollArea with its default settings."""

from typing import Any

from PySide6.QtCore import QPoint, QRect, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QScrollArea, QWidget

from content import Content
from geometry import origin_of
from protocol import UnsupportedError, whole
from view import View

NESTED_AT = QPoint(10, 10)
QWIDGETSIZE_MAX = 2**24 - 1

POLICIES = {
    "never": Qt.ScrollBarPolicy.ScrollBarAlwaysOff,
    "always": Qt.ScrollBarPolicy.ScrollBarAlwaysOn,
    "asNeeded": Qt.ScrollBarPolicy.ScrollBarAsNeeded,
}


class AreaView(View):
    capabilities = (
        *View.capabilities,
        "wheel",
        "wheel-fractions",
        "auto-hide",
        "content",
        "presses",
        "hover",
        "nesting",
        "reflow",
        "bar-policy",
        "replace-content",
        "reveal",
        "focus",
    )
    max_content = QWIDGETSIZE_MAX

    def __init__(self, parent: QWidget, at: QPoint) -> None:
        self._area = area = QScrollArea(parent)
        self._content = Content()
        area.setWidget(self._content)
        area.move(at)
        super().__init__(area.viewport(), area.horizontalScrollBar(), area.verticalScrollBar())

    def call(self, method: str, args: list[Any]) -> None:
        match method:
            case "reveal" if args[4] == "nearest":
                self._area.ensureWidgetVisible(self._content.mark(rectangle_of(args)))
            case "reveal":
                raise UnsupportedError("QScrollArea takes no alignment")
            case "focus":
                self._tab_to(self._content.place_control(rectangle_of(args)))
            case _:
                super().call(method, args)

    def set_size(self, width: int, height: int) -> None:
        self._area.resize(width, height)

    def set_content_size(self, width: int, height: int) -> None:
        if self._area.widgetResizable():
            self._area.setWidgetResizable(False)
            self._content.set_aspect(None)
        self._content.resize(width, height)

    def widgets(self) -> list[QWidget]:
        return [self._area, *super().widgets()]

    def set_content_aspect(self, ratio: float) -> None:
        self._content.set_aspect(ratio)
        self._area.setWidgetResizable(True)

    def set_bar_policy(self, horizontal: str, vertical: str) -> None:
        self._area.setHorizontalScrollBarPolicy(POLICIES[horizontal])
        self._area.setVerticalScrollBarPolicy(POLICIES[vertical])

    def replace_content(self, width: int, height: int) -> None:
        if self._content.findChild(QScrollArea) is not None:
            raise UnsupportedError("Qt would delete the inner view with the old content")
        self._content = Content()
        self.set_content_size(width, height)
        self._area.setWidget(self._content)

    def nest(self) -> View:
        return AreaView(self._content, NESTED_AT)

    def set_visible(self, is_visible: bool) -> None:
        self._area.setVisible(is_visible)
        if is_visible and not isinstance(self._area.parent(), Content):
            self._area.setFocus()

    def translate(self, by: QPoint) -> None:
        self._area.move(self._area.pos() + by)

    def forget_press(self) -> None:
        self._content.pressed_at = None

    def state(self) -> dict[str, object]:
        origin, pressed = origin_of(self._content), self._content.pressed_at
        return {
            **super().state(),
            "contentSize": [self._content.width(), self._content.height()],
            "contentOrigin": [origin.x(), origin.y()],
            "pressedAt": None if pressed is None else [pressed.x(), pressed.y()],
            "hoveredRow": self._content.hovered_row(),
        }

    def _tab_to(self, control: QWidget) -> None:
        """QScrollArea follows the focus when Tab moves it, but not after setFocus."""
        self._area.setFocus()
        QWidget.setTabOrder(self._area, control)
        QTest.keyClick(self._area.window().windowHandle(), Qt.Key.Key_Tab)


def rectangle_of(args: list[Any]) -> QRect:
    x, y, width, height = map(whole, args[:4])
    return QRect(x, y, width, height)
