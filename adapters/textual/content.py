"""What is scrolled: a blank widget that notes the presses that reach it."""

from functools import cache

from rich.segment import Segment
from rich.style import Style
from textual import events
from textual.geometry import Offset, Region, Size
from textual.strip import Strip
from textual.widget import Widget

ROW_HEIGHT = 20


@cache
def _style_of(row: int) -> Style:
    return Style.from_meta({"row": row})


def _sized(widget: Widget, width: int, height: int) -> Widget:
    widget.styles.width = width
    widget.styles.height = height
    return widget


def _ruled(widget: Widget, has_rule: bool) -> Widget:
    if has_rule:
        widget.styles.border_top = ("solid", "red")
    return widget


class Control(Widget, can_focus=True):
    """Takes the focus, and nothing else."""


class Content(Widget):
    # A drag over text selects it, and scrolls at the edges on purpose.
    ALLOW_SELECT = False

    def __init__(self, width: int, height: int) -> None:
        super().__init__()
        self.pressed_at: Offset | None = None
        self.aspect: float | None = None
        self._holder: Widget | None = None
        self.set_size(width, height)

    def set_size(self, width: int, height: int) -> None:
        self.aspect = None
        _sized(self, width, height)

    def set_aspect(self, ratio: float) -> None:
        self.aspect = ratio
        self.styles.width = "100%"
        self.styles.height = "auto"
        self.refresh(layout=True)

    def get_content_height(self, container: Size, viewport: Size, width: int) -> int:
        return round(width * (self.aspect or 0))

    def render_line(self, y: int) -> Strip:
        width = self.size.width
        return Strip([Segment(" " * width, _style_of(y // ROW_HEIGHT))], width)

    def on_mouse_down(self, event: events.MouseDown) -> None:
        # A press on a view inside this one bubbles up to here too.
        if self.screen.get_widget_at(event.screen_x, event.screen_y)[0] is self:
            self.pressed_at = Offset(event.x, event.y)

    def hovered_row(self) -> int | None:
        """Textual's own tables and lists find their hovered row like this."""
        row: int | None = self.hover_style.meta.get("row")
        return row if self.app.mouse_over is self else None

    def add_control(self, region: Region) -> Control:
        """Spacers place it: Textual scrolls to a margin too, and ignores an offset."""
        x, y, width, height = region
        control = Control()
        # Real controls have borders, and so have some of their parents.
        rule = y % 2
        row = Widget(_sized(Widget(), x, 1), _ruled(_sized(control, width, height), height > 1))
        row.styles.layout = "horizontal"
        _sized(_ruled(row, rule > 0), x + width, height + rule)
        holder = Widget(_sized(Widget(), 1, y - rule), row)
        holder.styles.layer = "control"
        self.remove_control()
        self._holder = holder
        self.mount(_sized(holder, x + width, y + height))
        return control

    def remove_control(self) -> None:
        if self._holder is not None:
            # Else Textual would pass the focus on, and scroll to where it goes.
            self.screen.set_focus(None)
            self._holder.remove()
            self._holder = None
