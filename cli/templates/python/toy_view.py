"""A stand-in for your library: a vertical scroll view. Delete it when yours is in."""

from __future__ import annotations

BAR_WIDTH = 12
MIN_THUMB = 16
WHEEL_STEP = 30


class ToyView:
    def __init__(self) -> None:
        self.width = self.height = self.content_height = self.offset = 0.0
        self._grab: tuple[float, float] | None = None

    @property
    def max_offset(self) -> float:
        return max(0, self.content_height - self.height)

    @property
    def thumb_length(self) -> float:
        share = self.height / max(1, self.height, self.content_height)
        return min(self.height, max(MIN_THUMB, self.height * share))

    @property
    def thumb_top(self) -> float:
        free = self.height - self.thumb_length
        return free * self.offset / self.max_offset if self.max_offset else 0

    def resize(self, width: float, height: float, content_height: float) -> None:
        self.width, self.height, self.content_height = width, height, content_height
        self.scroll_to(self.offset)

    def scroll_to(self, offset: float) -> None:
        self.offset = max(0, min(self.max_offset, offset))

    def mouse_down(self, button: str, x: float, y: float) -> None:
        if button != "left" or not self._contains(x, y) or x < self.width - BAR_WIDTH:
            return
        if y < self.thumb_top:
            self.scroll_to(self.offset - self.height)
        elif y >= self.thumb_top + self.thumb_length:
            self.scroll_to(self.offset + self.height)
        else:
            self._grab = (y, self.offset)

    def mouse_move(self, y: float) -> None:
        free = self.height - self.thumb_length
        if self._grab and free > 0:
            start, offset = self._grab
            self.scroll_to(offset + (y - start) * self.max_offset / free)

    def mouse_up(self, button: str) -> None:
        if button == "left":
            self._grab = None

    def wheel(self, x: float, y: float, notches: float) -> None:
        if self._contains(x, y):
            self.scroll_to(self.offset + notches * WHEEL_STEP)

    def _contains(self, x: float, y: float) -> bool:
        return 0 <= x < self.width and 0 <= y < self.height
