"""The subject qt-anchors: turns requests into calls on trees of items."""

from PySide6.QtCore import qVersion
from PySide6.QtQml import QQmlEngine

from anchor_tree import AnchorTree, load_component
from protocol import Request, UnsupportedError


class AnchorSession:
    def __init__(self) -> None:
        self._engine = QQmlEngine()
        self._component = load_component(self._engine)
        self._trees: dict[str, AnchorTree] = {}

    def answer(self, request: Request) -> object:
        match request["op"]:
            case "hello":
                return {
                    "protocol": 1,
                    "name": "qt-anchors",
                    "version": qVersion(),
                    "kinds": ["layout"],
                    "capabilities": ["later-target", "fractional-sizes"],
                    "metrics": {"unit": "pixel", "tolerance": 0},
                }
            case "reset":
                self.close()
            case "new" if request["kind"] == "layout":
                self._trees[request["as"]] = tree = AnchorTree(self._component)
                tree.set_size(*request["args"])
            case "call":
                self._call(request)
            case "get" if request["property"] == "state":
                return self._trees[request["target"]].state()
            case "tick":
                pass  # Anchors take effect at once.
            case op:
                raise UnsupportedError(f'it does not take this "{op}"')
        return None

    def close(self) -> None:
        for tree in self._trees.values():
            tree.close()
        self._trees.clear()

    def _call(self, request: Request) -> None:
        tree, args = self._trees[request["target"]], request["args"]
        match request["method"]:
            case "add":
                tree.add(*args)
            case "remove":
                tree.remove(*args)
            case "setSize":
                tree.set_size(*args)
            case "constrain":
                tree.constrain(*args)
            case method:
                raise UnsupportedError(f'a layout has no method "{method}"')
