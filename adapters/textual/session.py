"""Turns requests into calls on views and into input."""

import sys
import traceback
from importlib.metadata import version

from textual.geometry import Offset, Region

from clock import Clock
from protocol import Request, UnsupportedError, whole
from stage import Stage
from terminal import Terminal
from view import CENTRES, ENDS_ONE_AXIS, FOLLOWS, View

VIEW_AT = Offset(5, 4)
INNER_VIEW_AT = Offset(10, 10)
ROOM_AROUND = 10
# Textual files each widget under every 100 by 20 cells that it covers, at each layout.
MAX_CONTENT = 10_000

CAPABILITIES = [
    *("vertical", "horizontal", "clamping", "proportional", "auto-hide"),
    *("pointer", "wheel", "keys", "content", "presses", "hover", "changes"),
    *("nesting", "reflow", "bar-policy", "replace-content", "moving", "hiding", "reveal", "focus"),
    *("scroll-by", "disabling", "reveal-nested", "pinning"),
    *(["reveal-aligned"] if CENTRES else []),
    *(["follow-end"] if FOLLOWS else []),
    *(["scroll-to-end"] if ENDS_ONE_AXIS else []),
]


class Session:
    def __init__(self, clock: Clock) -> None:
        self._clock = clock
        self._stage = Stage(clock)
        self._terminal = Terminal(self._stage.app)
        self._views: dict[str, View] = {}
        self._outermost: list[View] = []

    def answer(self, request: Request) -> object:
        match request["op"]:
            case "hello":
                return _handshake()
            case "get" if request["property"] == "state":
                return self._stage.look(self._views[request["target"]].state)
            case "reset":
                self._reset()
            case "new" if request["kind"] == "view":
                self._create(request)
            case "call" if request.get("wait") is False:
                view, method = self._views[request["target"]], request["method"]
                self._stage.begin(lambda: _call(view, method, request["args"]))
            case "call":
                self._call(self._views[request["target"]], request["method"], request["args"])
            case "tick":
                self._stage.tick(whole(request["frames"]))
            case "key":
                self._focus_outermost()
                self._stage.do(lambda: self._terminal.key(request["key"]))
            case _:
                # A control's spacers would stand between the pointer and the content.
                for view in self._views.values():
                    self._stage.do(view.content.remove_control)
                self._stage.do(lambda: self._point(request))
        return None

    def _reset(self) -> None:
        if self._stage.is_broken or not self._clear_stage():
            self._stage.close()
            self._stage = Stage(self._clock)
            self._terminal = Terminal(self._stage.app)
        self._views.clear()
        self._outermost.clear()

    def _clear_stage(self) -> bool:
        """Whether it worked. What Textual throws here belongs to no scenario."""
        try:
            self._stage.do(self._terminal.reset)
            for view in self._outermost:
                self._stage.do(view.container.remove)
            # A bar that has kept the mouse must not spoil the next scenario.
            self._stage.do(lambda: self._stage.app.capture_mouse(None))
            self._stage.shrink()
        except Exception:
            traceback.print_exc(file=sys.__stderr__)
            return False
        return True

    def _create(self, request: Request) -> None:
        sizes = [whole(each) for each in request["args"]]
        outer = self._views[request["in"]] if "in" in request else None

        def create() -> None:
            if outer:
                view = View(outer.content, INNER_VIEW_AT, sizes)
            else:
                view = View(self._stage.app.screen, VIEW_AT, sizes)
                self._outermost.append(view)
            self._views[request["as"]] = view

        self._stage.do(create)
        self._make_room()

    def _call(self, view: View, method: str, args: list[object]) -> None:
        if method in ("focus", "reveal"):
            controls = []
            region = Region(*map(whole, args[:4]))
            self._stage.do(lambda: controls.append(view.content.add_control(region)))
            if method == "focus":
                self._stage.do(controls[0].focus)
            else:
                self._stage.do(lambda: view.reveal(controls[0], args[4]))
        else:
            self._stage.do(lambda: _call(view, method, args))
            self._make_room()

    def _point(self, request: Request) -> None:
        match request["op"]:
            case "move":
                self._terminal.move(whole(request["x"]), whole(request["y"]))
            case "press":
                for view in self._views.values():
                    view.content.pressed_at = None
                self._terminal.press(request["button"])
            case "release":
                self._terminal.release(request["button"])
            case "wheel":
                self._terminal.wheel(whole(request["notches"]), shift=request.get("shift", False))
            case op:
                raise UnsupportedError(f'it does not take this "{op}"')

    def _focus_outermost(self) -> None:
        if self._outermost and not (container := self._outermost[-1].container).has_focus:
            self._stage.do(lambda: container.focus(scroll_visible=False))

    def _make_room(self) -> None:
        for view in self._outermost:
            width, height = view.container.outer_size
            x, y = view.corner
            self._stage.hold(x + width + ROOM_AROUND, y + height + ROOM_AROUND)


def _call(view: View, method: str, args: list[object]) -> None:
    match method, args:
        case "setSize", _:
            view.set_size(*map(whole, args))
        case "setContentSize", _:
            view.content.set_size(*map(whole, args))
        case "setContentAspect", [int() | float() as ratio]:
            view.content.set_aspect(ratio)
        case "scrollTo", [x, y]:
            view.container.scroll_to(whole(x), whole(y))
        case "scrollToEnd", [str(axis)]:
            view.scroll_to_end(axis)
        case "setBarPolicy", [str(horizontal), str(vertical)]:
            view.set_bar_policy(horizontal, vertical)
        case "replaceContent", _:
            view.replace_content(*map(whole, args))
        case "translate", _:
            view.translate(Offset(*map(whole, args)))
        case "setVisible", [bool(flag)]:
            view.container.display = flag
        case "setEnabled", [bool(flag)]:
            view.container.disabled = not flag
        case "scrollBy", [int(dx), int(dy)]:
            view.container.scroll_relative(dx, dy, animate=False)
        case "followEnd", _:
            view.container.anchor()
        case "setPinned", _:
            view.set_pinned(*map(whole, args))
        case _:
            raise UnsupportedError(f'a view has no such method "{method}"')


def _handshake() -> dict[str, object]:
    return {
        "protocol": 1,
        "name": "textual",
        "version": version("textual"),
        "kinds": ["view"],
        "capabilities": CAPABILITIES,
        "metrics": {
            "unit": "cell",
            "tolerance": 1,
            "minThumb": 1,
            "minCoordinate": 0,
            "maxContent": MAX_CONTENT,
        },
    }
