"""The model of a list: each row shows its key, and has a size hint."""

from dataclasses import dataclass

from PySide6.QtCore import (
    QAbstractListModel,
    QModelIndex,
    QObject,
    QPersistentModelIndex,
    QSize,
    Qt,
)

Index = QModelIndex | QPersistentModelIndex

TOP = QModelIndex()
TEXT = int(Qt.ItemDataRole.DisplayRole)
SIZE = int(Qt.ItemDataRole.SizeHintRole)


@dataclass
class Row:
    key: int
    height: int


class RowModel(QAbstractListModel):
    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.width = 0
        self._rows: list[Row] = []
        self._next_key = 0

    def rowCount(self, /, parent: Index = TOP) -> int:
        return 0 if parent.isValid() else len(self._rows)

    def data(self, index: Index, /, role: int = TEXT) -> object:
        if role == SIZE:
            return QSize(self.width, self._rows[index.row()].height)
        return str(self._rows[index.row()].key) if role == TEXT else None

    def insert(self, index: int, count: int, heights: list[int]) -> None:
        if count == 0:
            return
        self.beginInsertRows(TOP, index, index + count - 1)
        self._rows[index:index] = [
            Row(self._next_key + each, heights[each % len(heights)]) for each in range(count)
        ]
        self._next_key += count
        self.endInsertRows()

    def remove(self, index: int, count: int) -> None:
        if count == 0:
            return
        self.beginRemoveRows(TOP, index, index + count - 1)
        del self._rows[index : index + count]
        self.endRemoveRows()

    def move(self, source: int, target: int) -> None:
        # Qt names the row that it goes in front of, counted before the move.
        before = target + 1 if target > source else target
        if self.beginMoveRows(TOP, source, source, TOP, before):
            self._rows.insert(target, self._rows.pop(source))
            self.endMoveRows()

    def resize(self, index: int, height: int) -> None:
        self._rows[index].height = height
        self.dataChanged.emit(self.index(index), self.index(index), [SIZE])
