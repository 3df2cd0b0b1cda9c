"""What is scrolled. It notes where GTK says that it is pressed and hovered."""

from protocol import UnsupportedError
from toolkit import Gtk

ROW_HEIGHT = 20


class Content:
    def __init__(self) -> None:
        self.pressed_at: list[float] | None = None
        self.hovered_row: int | None = None
        # An overlay takes no room, so what is put there leaves the size alone.
        self.widget = Gtk.Overlay(halign=Gtk.Align.START, valign=Gtk.Align.START)
        self._surface = Gtk.Box()
        self.widget.set_child(self._surface)

        click = Gtk.GestureClick(button=0)
        click.connect("pressed", self._on_press)
        self._surface.add_controller(click)
        motion = Gtk.EventControllerMotion()
        motion.connect("enter", self._on_hover)
        motion.connect("motion", self._on_hover)
        motion.connect("leave", self._on_leave)
        self._surface.add_controller(motion)

    def put(self, child: Gtk.Widget, x: int, y: int) -> None:
        child.set_properties(halign=Gtk.Align.START, valign=Gtk.Align.START)
        if not 0 <= min(x, y) <= max(x, y) < 2**15:
            raise UnsupportedError(f"a margin cannot hold ({x}, {y})")
        child.set_properties(margin_start=x, margin_top=y)
        self.widget.add_overlay(child)

    def _on_press(self, _gesture: object, _count: int, x: float, y: float) -> None:
        self.pressed_at = [x, y]

    def _on_hover(self, controller: Gtk.EventController, x: float, y: float) -> None:
        is_inside = controller.get_widget().contains(x, y)
        self.hovered_row = int(y // ROW_HEIGHT) if is_inside else None

    def _on_leave(self, _controller: object) -> None:
        self.hovered_row = None
