"""Reads positions from Qt, in the coordinates of the screen."""

from PySide6.QtCore import QPoint, QRect
from PySide6.QtWidgets import QScrollBar, QStyle, QStyleOptionSlider, QWidget

from stage import SCREEN_AT


def origin_of(widget: QWidget) -> QPoint:
    return widget.mapTo(widget.window(), QPoint(0, 0)) - SCREEN_AT


def on_screen(widget: QWidget, area: QRect) -> list[int]:
    moved = area.translated(origin_of(widget))
    return [moved.x(), moved.y(), moved.width(), moved.height()]


def parts_of(bar: QScrollBar) -> dict[str, list[int]] | None:
    """The rectangles by which the style both paints the bar and finds what was hit."""
    if not bar.isVisible():
        return None
    option = QStyleOptionSlider()
    bar.initStyleOption(option)

    def part(which: QStyle.SubControl) -> list[int]:
        control = QStyle.ComplexControl.CC_ScrollBar
        return on_screen(bar, bar.style().subControlRect(control, option, which, bar))

    return {
        "track": part(QStyle.SubControl.SC_ScrollBarGroove),
        "thumb": part(QStyle.SubControl.SC_ScrollBarSlider),
    }
