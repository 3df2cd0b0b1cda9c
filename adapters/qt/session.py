"""Turns requests into calls on views and into input."""

from PySide6.QtCore import QPoint, QSize, qVersion
from PySide6.QtWidgets import QStyle

from area_view import AreaView
from bar_view import BarView
from clock import Clock
from devices import Devices
from list_view import ListView
from protocol import Request, UnsupportedError, whole
from stage import VIEW_AT, Stage
from view import View

SUBJECTS: dict[str, type[AreaView | BarView | ListView]] = {
    "qt-listview": ListView,
    "qt-scrollarea": AreaView,
    "qt-scrollbar": BarView,
}


class Session:
    def __init__(self, subject: str) -> None:
        self._subject = subject
        self._view_class = SUBJECTS[subject]
        self._stage = Stage()
        self._devices = Devices(self._stage.windowHandle())
        self._clock = Clock()
        self._views: dict[str, View] = {}

    def answer(self, request: Request) -> object:
        match request["op"]:
            case "hello":
                return self._handshake()
            case "get" if request["property"] == "state":
                return self._views[request["target"]].state()
            case "frame":
                return self._stage.to_base64_png()
        self._act(request)
        self._clock.settle()
        return None

    def close(self) -> None:
        self._reset(QSize(1, 1))

    def _act(self, request: Request) -> None:
        match request["op"]:
            case "reset":
                self._reset(QSize(*map(whole, request["screen"])))
            case "new" if request["kind"] == self._view_class.kind:
                self._create(request)
            case "call":
                self._call(request)
            case "move":
                self._devices.move(QPoint(whole(request["x"]), whole(request["y"])))
            case "press":
                for view in self._views.values():
                    view.forget_press()
                self._devices.press(request["button"])
            case "release":
                self._devices.release(request["button"])
            case "wheel":
                self._devices.wheel(request["notches"], shift=request.get("shift", False))
            case "key":
                self._devices.key(request["key"])
            case "tick":
                self._clock.tick(whole(request["frames"]))
            case op:
                raise UnsupportedError(f'it does not take this "{op}"')

    def _handshake(self) -> dict[str, object]:
        style = self._stage.style()
        return {
            "protocol": 1,
            "name": self._subject,
            "version": qVersion(),
            "kinds": [self._view_class.kind],
            "capabilities": self._view_class.capabilities,
            "metrics": {
                "unit": "pixel",
                "tolerance": 0,
                "minThumb": style.pixelMetric(QStyle.PixelMetric.PM_ScrollBarSliderMin),
                "maxContent": self._view_class.max_content,
            },
        }

    def _reset(self, screen: QSize) -> None:
        self._devices.reset()
        self._clock.clear()
        self._stage.clear(screen)
        self._views.clear()

    def _create(self, request: Request) -> None:
        width, height, *content = request["args"]
        if "in" in request:
            view = self._views[request["in"]].nest()
        else:
            view = self._view_class(self._stage, VIEW_AT)
        self._views[request["as"]] = view
        for widget in view.widgets():
            self._clock.adopt(widget)
        view.set_size(whole(width), whole(height))
        view.fill(content)
        view.set_visible(True)
        self._stage.make_room()

    def _call(self, request: Request) -> None:
        view, args = self._views[request["target"]], request["args"]
        match request["method"]:
            case "setSize":
                view.set_size(*map(whole, args))
                self._stage.make_room()
            case "setContentSize":
                view.set_content_size(*map(whole, args))
            case "setContentAspect":
                view.set_content_aspect(*args)
            case "scrollTo":
                view.scroll_to(*map(whole, args))
            case "setBarPolicy":
                view.set_bar_policy(*args)
            case "scrollToEnd":
                view.scroll_to_end(*args)
            case "replaceContent":
                view.replace_content(*map(whole, args))
            case "translate":
                view.translate(QPoint(whole(args[0]), whole(args[1])))
                self._stage.make_room()
            case "setVisible":
                view.set_visible(*args)
                self._stage.make_room()
            case method:
                view.call(method, args)
