"""Turns requests into calls on views and into input."""

from collections.abc import Callable

from clock import Clock
from devices import Devices
from protocol import Request, UnsupportedError, whole
from server import ORIGIN, SCREEN
from toolkit import Gtk
from view import View

VIEW_AT = (20, 20)
CAPABILITIES = [
    *("vertical", "horizontal", "clamping", "proportional", "auto-hide", "pointer", "wheel"),
    *("keys", "content", "presses", "hover", "changes", "nesting", "bar-policy"),
    *("scroll-to-end", "replace-content", "moving", "hiding", "reveal", "focus"),
]


class Session:
    def __init__(self) -> None:
        Gtk.Settings.get_default().props.gtk_enable_animations = False
        self._views: dict[str, View] = {}
        self._devices = Devices()
        self._clock = Clock()
        # At an opacity of 0 all is laid out and takes input, and nothing is painted.
        self._stage = Gtk.Fixed(opacity=0, overflow=Gtk.Overflow.VISIBLE)
        self._window = self._open_window()

    def answer(self, request: Request) -> object:
        match request["op"]:
            case "hello":
                return self._handshake()
            case "get" if request["property"] == "state":
                return self._views[request["target"]].state()
            case "tick":
                self._clock.tick(whole(request["frames"]))
                return None
        self._act(request)
        self._clock.settle(is_button_held=bool(self._devices.held))
        return None

    def _open_window(self) -> Gtk.Window:
        self._stage.set_margin_start(ORIGIN)
        self._stage.set_margin_top(ORIGIN)
        # As an overlay, the stage never makes the window grow.
        holder = Gtk.Overlay()
        holder.add_overlay(self._stage)
        window = Gtk.Window(decorated=False, default_width=SCREEN, default_height=SCREEN)
        window.remove_css_class("background")
        window.set_child(holder)
        window.present()
        self._clock.settle()
        self._devices.focus(window.get_surface().get_xid())
        self._clock.settle()
        return window

    def _act(self, request: Request) -> None:
        match request["op"]:
            case "reset":
                self._reset()
            case "new" if request["kind"] == "view":
                self._create(request)
            case "call":
                self._method(self._views[request["target"]], request["method"])(*request["args"])
            case "move":
                self._devices.move(request["x"], request["y"])
            case "press":
                for view in self._views.values():
                    view.content.pressed_at = None
                self._devices.button(request["button"], is_down=True)
            case "release":
                self._devices.button(request["button"], is_down=False)
            case "wheel":
                self._devices.wheel(request["notches"], request.get("shift", False))
            case "key":
                self._focus_outermost()
                self._devices.key(request["key"])
            case op:
                raise UnsupportedError(f'it does not take this "{op}"')

    def _handshake(self) -> dict[str, object]:
        parts = (Gtk.get_major_version(), Gtk.get_minor_version(), Gtk.get_micro_version())
        smallest, _ = Gtk.ScrolledWindow().get_preferred_size()
        return {
            "protocol": 1,
            "name": "gtk",
            "version": ".".join(map(str, parts)),
            "kinds": ["view"],
            "capabilities": CAPABILITIES,
            "metrics": {
                "unit": "pixel",
                "tolerance": 1,
                "minWidth": smallest.width,
                "minHeight": smallest.height,
                "minCoordinate": -ORIGIN,
                # A widget's place is a float, which skips whole numbers beyond this.
                "maxContent": 2**24,
            },
        }

    def _reset(self) -> None:
        self._devices.reset()
        self._clock.settle()
        self._window.set_focus(None)
        while child := self._stage.get_first_child():
            self._stage.remove(child)
        self._views.clear()

    def _create(self, request: Request) -> None:
        width, height, content_width, content_height = request["args"]
        outer = self._views[request["in"]] if "in" in request else None
        view = self._views[request["as"]] = View(self._stage, VIEW_AT, outer)
        view.set_size(width, height)
        view.set_content_size(content_width, content_height)

    def _focus_outermost(self) -> None:
        """Keys are for that view. It has no focus when it is new, or has been hidden."""
        if self._views and self._window.get_focus() is None:
            self._window.set_focus(next(iter(self._views.values())).window)

    def _focus(self, control: Gtk.Widget) -> None:
        # GTK looks for the control where it was last laid out.
        self._clock.settle(is_button_held=bool(self._devices.held))
        control.grab_focus()

    def _method(self, view: View, name: str) -> Callable[..., None]:
        methods: dict[str, Callable[..., None]] = {
            "setSize": view.set_size,
            "setContentSize": view.set_content_size,
            "replaceContent": view.replace_content,
            "scrollTo": view.scroll_to,
            "scrollToEnd": view.scroll_to_end,
            "setBarPolicy": view.set_bar_policy,
            "translate": view.translate,
            "reveal": view.reveal,
            "focus": lambda *bounds: self._focus(view.add_control(*bounds)),
            "setVisible": view.window.set_visible,
        }
        if name not in methods:
            raise UnsupportedError(f'a view has no method "{name}"')
        return methods[name]
