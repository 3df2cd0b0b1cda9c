"""A tree of Qt Quick items, tied by anchors."""

from pathlib import Path
from typing import Any

from PySide6.QtCore import QCoreApplication, QEvent, QUrl
from PySide6.QtQml import QQmlComponent, QQmlEngine

from protocol import UnsupportedError

AXES = ({"left", "right", "width"}, {"top", "bottom", "height"})
LENGTHS = ("width", "height")
# Their margins point inward, against the direction of an offset.
FAR_EDGES = ("right", "bottom")


def load_component(engine: QQmlEngine) -> QQmlComponent:
    file = Path(__file__).with_name("Anchors.qml")
    component = QQmlComponent(engine, QUrl.fromLocalFile(str(file)))
    if not component.isReady():
        raise RuntimeError(component.errorString())
    return component


class AnchorTree:
    def __init__(self, component: QQmlComponent) -> None:
        # Its methods are those of Anchors.qml.
        self._root: Any = component.create()
        self._parents: dict[str, str] = {}
        self._ruled: dict[str, set[str]] = {}

    def close(self) -> None:
        self._root.deleteLater()
        delete_now()

    def set_size(self, width: float, height: float) -> None:
        self._root.setLength("root", "width", width)
        self._root.setLength("root", "height", height)

    def add(self, name: str, parent: str) -> None:
        self._root.add(name, parent)
        self._parents[name] = parent
        self._ruled[name] = set()

    def remove(self, name: str) -> None:
        self._root.remove(name)
        delete_now()
        del self._parents[name], self._ruled[name]

    def constrain(self, name: str, edge: str, rule: Any) -> None:
        if rule is None:
            self._clear(name, edge)
            return
        if edge in LENGTHS:
            self._root.setLength(name, edge, rule)
        else:
            self._anchor(name, edge, rule)
        self._ruled[name].add(edge)

    def state(self) -> dict[str, object]:
        return {"boxes": {name: self._root.rectangle(name).getRect() for name in self._parents}}

    def _anchor(self, name: str, edge: str, rule: dict[str, Any]) -> None:
        if "to" not in rule:
            raise UnsupportedError("an anchor has one target")
        target, line = rule["to"].rsplit(".", 1)
        parent = self._parents[name]
        if target == name or parent not in (target, self._parents.get(target)):
            raise UnsupportedError("an item can be anchored only to its parent or a sibling")
        offset = rule.get("offset", 0)
        self._root.setAnchor(name, edge, target, line, -offset if edge in FAR_EDGES else offset)

    def _clear(self, name: str, edge: str) -> None:
        if edge in LENGTHS:
            self._root.clearLength(name, edge)
        elif any(edge in axis and axis <= self._ruled[name] for axis in AXES):
            raise UnsupportedError("two anchors overwrite a length, so there is none to go back to")
        else:
            self._root.clearAnchor(name, edge)
        self._ruled[name].discard(edge)


def delete_now() -> None:
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
