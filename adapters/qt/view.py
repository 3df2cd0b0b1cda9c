"""What the scrolling subjects share: a viewport and two QScrollBars."""

from abc import ABC, abstractmethod
from typing import Any, ClassVar

from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QScrollBar, QWidget

from geometry import on_screen, parts_of
from protocol import UnsupportedError, whole


class View(ABC):
    kind: ClassVar[str] = "view"
    capabilities: ClassVar[tuple[str, ...]] = (
        "vertical",
        "horizontal",
        "clamping",
        "proportional",
        "pointer",
        "hold",
        "keys",
        "frames",
        "changes",
        "scroll-to-end",
        "moving",
        "hiding",
    )
    max_content: ClassVar[int]

    def __init__(self, viewport: QWidget, horizontal: QScrollBar, vertical: QScrollBar) -> None:
        self.viewport = viewport
        self.horizontal = horizontal
        self.vertical = vertical
        self._changes = 0
        for bar in (horizontal, vertical):
            bar.valueChanged.connect(self._count_change)
            # The menu runs an event loop of its own, and the press would get no reply.
            bar.setContextMenuPolicy(Qt.ContextMenuPolicy.PreventContextMenu)

    @abstractmethod
    def set_size(self, width: int, height: int) -> None: ...

    @abstractmethod
    def set_content_size(self, width: int, height: int) -> None: ...

    @abstractmethod
    def set_visible(self, is_visible: bool) -> None:
        """A view that is shown gets the focus, unless it is nested."""

    @abstractmethod
    def translate(self, by: QPoint) -> None: ...

    @abstractmethod
    def forget_press(self) -> None:
        """Comes before each press, which may miss the content."""

    def fill(self, args: list[Any]) -> None:
        """Takes the arguments of "new" that follow the size."""
        self.set_content_size(*map(whole, args))

    def call(self, method: str, _args: list[Any]) -> None:
        """For the methods that only one subject has."""
        raise UnsupportedError(f'it has no method "{method}"')

    def widgets(self) -> list[QWidget]:
        """Those of Qt's that the view is made of."""
        return [self.viewport, self.horizontal, self.vertical]

    def set_content_aspect(self, _ratio: float) -> None:
        raise UnsupportedError("it has no content to reflow")

    def set_bar_policy(self, _horizontal: str, _vertical: str) -> None:
        raise UnsupportedError("a bare bar has no policy")

    def replace_content(self, _width: int, _height: int) -> None:
        raise UnsupportedError("it has no content to replace")

    def nest(self) -> "View":
        raise UnsupportedError("it has no content to hold another view")

    def scroll_to(self, x: int, y: int) -> None:
        self.horizontal.setValue(x)
        self.vertical.setValue(y)

    def scroll_to_end(self, axis: str) -> None:
        bar = {"horizontal": self.horizontal, "vertical": self.vertical}[axis]
        bar.triggerAction(QScrollBar.SliderAction.SliderToMaximum)

    def state(self) -> dict[str, object]:
        return {
            "offset": [self.horizontal.value(), self.vertical.value()],
            "maxOffset": [self.horizontal.maximum(), self.vertical.maximum()],
            "viewport": on_screen(self.viewport, self.viewport.rect()),
            "horizontal": parts_of(self.horizontal),
            "vertical": parts_of(self.vertical),
            "changes": self._changes,
        }

    def _count_change(self, _value: int) -> None:
        self._changes += 1
