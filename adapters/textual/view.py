"""A ScrollableContainer with its default styles, around one widget."""

import inspect
from importlib.metadata import version
from typing import Literal

from textual import containers
from textual.geometry import Offset
from textual.widget import Widget

from bars import read_bar
from content import Content
from protocol import UnsupportedError

OVERFLOWS: dict[str, Literal["hidden", "scroll", "auto"]] = {
    "never": "hidden",
    "always": "scroll",
    "asNeeded": "auto",
}
# Without this option, scroll_end also goes back to the left.
ENDS_ONE_AXIS = "x_axis" in inspect.signature(Widget.scroll_end).parameters
CENTRES = hasattr(Widget, "scroll_to_center")
# Earlier, `anchor` was asked of the child that was to stay in sight.
FOLLOWS = hasattr(Widget, "release_anchor")
# There `Widget.region` lags behind the picture after a scroll, until the full map is asked for.
REGIONS_LAG = [int(part) for part in version("textual").split(".")[:2]] < [0, 41]


def _new_container(content: Content) -> Widget:
    if hasattr(containers, "ScrollableContainer"):
        return containers.ScrollableContainer(content)
    # Before 0.21 every container scrolled, and had the keys if it was allowed the focus.
    container = containers.Container(content)
    container.can_focus = True
    return container


def _docked(edge: str, height: int) -> Widget:
    widget = Widget()
    widget.set_styles(f"dock: {edge}; height: {height};")
    return widget


class View:
    def __init__(self, parent: Widget, corner: Offset, sizes: list[int]) -> None:
        width, height, content_width, content_height = sizes
        self.content = Content(content_width, content_height)
        self.container = _new_container(self.content)
        self.corner = corner
        self._changes = 0
        self._docks: list[Widget] = []
        self.container.styles.offset = corner
        # Each layer is laid out on its own, so no sibling pushes the view away.
        self.container.styles.layer = f"view-{len(parent.children)}"
        self.set_size(width, height)
        parent.mount(self.container)
        for offset in ("scroll_x", "scroll_y"):
            self.container.watch(self.container, offset, self._count_change, init=False)

    def set_size(self, width: int, height: int) -> None:
        self.container.styles.width = width
        self.container.styles.height = height

    def scroll_to_end(self, axis: str) -> None:
        if axis != "vertical" or not ENDS_ONE_AXIS:
            raise UnsupportedError(f"Textual has no way to the {axis} end alone")
        self.container.scroll_end(x_axis=False)

    def set_bar_policy(self, horizontal: str, vertical: str) -> None:
        self.container.styles.overflow_x = OVERFLOWS[horizontal]
        self.container.styles.overflow_y = OVERFLOWS[vertical]

    def replace_content(self, width: int, height: int) -> None:
        if self.content.query("ScrollableContainer, Container"):
            raise UnsupportedError("the view inside the content would go with it")
        self.content.remove()
        self.content = Content(width, height)
        self.container.mount(self.content)

    def translate(self, by: Offset) -> None:
        self.corner += by
        self.container.styles.offset = self.corner

    def reveal(self, control: Widget, align: object) -> None:
        if align == "nearest":
            control.scroll_visible()
        elif align == "center" and CENTRES:
            self.container.scroll_to_center(control)
        else:
            raise UnsupportedError(f'Textual cannot align both axes to "{align}"')

    def set_pinned(self, header: int, footer: int) -> None:
        for dock in self._docks:
            dock.remove()
        heights = {"top": header, "bottom": footer}
        self._docks = [_docked(edge, height) for edge, height in heights.items() if height]
        self.container.mount(*self._docks)

    def state(self) -> dict[str, object]:
        view = self.container
        if REGIONS_LAG:
            _ = view.screen._compositor.full_map
        has_vertical, has_horizontal = view.scrollbars_enabled
        state: dict[str, object] = {
            "offset": view.scroll_offset,
            "maxOffset": (view.max_scroll_x, view.max_scroll_y),
            "viewport": view.content_region.shrink(view.scrollbar_gutter),
            "horizontal": read_bar(view.horizontal_scrollbar) if has_horizontal else None,
            "vertical": read_bar(view.vertical_scrollbar) if has_vertical else None,
            "contentOrigin": self.content.region.offset,
            "pressedAt": self.content.pressed_at,
            "hoveredRow": self.content.hovered_row(),
            "changes": self._changes,
        }
        if self.content.aspect is not None:
            state["contentSize"] = self.content.region.size
        return state

    def _count_change(self) -> None:
        self._changes += 1
