"""One ScrolledWindow with its default settings."""

from content import Content
from protocol import UnsupportedError, whole
from toolkit import Graphene, Gtk

NESTED_AT = 10
POLICIES = {
    # NEVER would make the view as large as its content.
    "never": Gtk.PolicyType.EXTERNAL,
    "always": Gtk.PolicyType.ALWAYS,
    "asNeeded": Gtk.PolicyType.AUTOMATIC,
}


class View:
    def __init__(self, stage: Gtk.Fixed, at: tuple[int, int], outer: "View | None") -> None:
        self.content = Content()
        self.window = Gtk.ScrolledWindow(hexpand=True, vexpand=True)
        self.window.set_child(self.content.widget)
        # In GTK it is a widget's parent that gives it its size.
        self._room = Gtk.Box()
        self._room.append(self.window)
        self._stage = stage
        self._changes = 0
        self._adjustments = (self.window.get_hadjustment(), self.window.get_vadjustment())
        for adjustment in self._adjustments:
            adjustment.connect("value-changed", self._on_change)
        self._at = (0, 0) if outer else at
        self._holder = Gtk.Fixed() if outer else stage
        if outer:
            outer.content.put(self._holder, NESTED_AT, NESTED_AT)
        self._holder.put(self._room, *self._at)

    def add_control(self, x: float, y: float, width: float, height: float) -> Gtk.Widget:
        control = Gtk.Box(focusable=True, width_request=whole(width), height_request=whole(height))
        self.content.put(control, whole(x), whole(y))
        return control

    def set_size(self, width: float, height: float) -> None:
        self._room.set_size_request(whole(width), whole(height))

    def set_content_size(self, width: float, height: float) -> None:
        self.content.widget.set_size_request(whole(width), whole(height))

    def replace_content(self, width: float, height: float) -> None:
        self.content = Content()
        self.set_content_size(width, height)
        self.window.set_child(self.content.widget)

    def scroll_to(self, x: float, y: float) -> None:
        for adjustment, value in zip(self._adjustments, (x, y), strict=True):
            adjustment.set_value(value)

    def scroll_to_end(self, axis: str) -> None:
        self.window.emit("scroll-child", Gtk.ScrollType.END, axis == "horizontal")

    def reveal(self, x: float, y: float, width: float, height: float, align: str) -> None:
        if align != "nearest":
            raise UnsupportedError("clamp_page takes no alignment")
        self._adjustments[0].clamp_page(x, x + width)
        self._adjustments[1].clamp_page(y, y + height)

    def set_bar_policy(self, horizontal: str, vertical: str) -> None:
        self.window.set_policy(POLICIES[horizontal], POLICIES[vertical])

    def translate(self, dx: float, dy: float) -> None:
        self._at = (self._at[0] + whole(dx), self._at[1] + whole(dy))
        self._holder.move(self._room, *self._at)

    def state(self) -> dict[str, object]:
        return {
            "offset": [each.get_value() for each in self._adjustments],
            "maxOffset": [each.get_upper() - each.get_page_size() for each in self._adjustments],
            "viewport": self._inside(self.window.get_child()),
            "horizontal": self._bar(self.window.get_hscrollbar()),
            "vertical": self._bar(self.window.get_vscrollbar()),
            "contentOrigin": self._on_stage(self.content.widget, 0, 0),
            "pressedAt": self.content.pressed_at,
            "hoveredRow": self.content.hovered_row,
            "changes": self._changes,
        }

    def _on_change(self, _adjustment: object) -> None:
        self._changes += 1

    def _bar(self, bar: Gtk.Scrollbar) -> dict[str, object] | None:
        if not bar.get_child_visible():
            return None
        trough = bar.get_first_child().get_first_child()
        slider = trough.get_first_child()
        # The allocation takes in the slider's margins, which the theme makes negative.
        box = slider.get_allocation()
        thumb = [*self._on_stage(trough, box.x, box.y), box.width, box.height]
        return {"track": self._inside(trough), "thumb": thumb if slider.get_mapped() else None}

    def _inside(self, widget: Gtk.Widget) -> list[float]:
        return [*self._on_stage(widget, 0, 0), widget.get_width(), widget.get_height()]

    def _on_stage(self, widget: Gtk.Widget, x: float, y: float) -> list[float]:
        _, point = widget.compute_point(self._stage, Graphene.Point().init(x, y))
        return [point.x, point.y]
