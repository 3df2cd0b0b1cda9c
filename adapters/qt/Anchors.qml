// The root box of qt-anchors. Anchors have no C++ or Python API, so they are set from here.
import QtQuick

Item {
    id: root

    readonly property var boxes: new Map([["root", root]])
    readonly property Component box: Component { Item {} }

    function add(name: string, parentName: string): void {
        boxes.set(name, box.createObject(boxes.get(parentName)));
    }

    function remove(name: string): void {
        boxes.get(name).destroy();
        boxes.delete(name);
    }

    function setAnchor(name: string, edge: string, target: string, line: string, margin: real): void {
        boxes.get(name).anchors[edge] = boxes.get(target)[line];
        boxes.get(name).anchors[edge + "Margin"] = margin;
    }

    function clearAnchor(name: string, edge: string): void {
        boxes.get(name).anchors[edge] = undefined;
    }

    function setLength(name: string, length: string, value: real): void {
        boxes.get(name)[length] = value;
    }

    function clearLength(name: string, length: string): void {
        boxes.get(name)[length] = undefined;
    }

    function rectangle(name: string): rect {
        const corner = boxes.get(name).mapToItem(root, 0, 0);
        return Qt.rect(corner.x, corner.y, boxes.get(name).width, boxes.get(name).height);
    }
}
