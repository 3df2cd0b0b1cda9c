import type { Constraint } from '../../../core/gui/Constraint.js';
import type { GeoRef } from '../../../core/gui/GeoParam.js';
import { GuiButton } from '../../../core/gui/GuiButton.js';
import { GuiElement } from '../../../core/gui/GuiElement.js';
import { MutableRectangle } from '../../../core/gui/MutableRectangle.js';
import { LAYOUT_POSITIONS } from '../../../core/gui/placement.js';
import { AXES } from '../../../core/shapes.js';
import type { Point, Rectangle } from '../../../core/shapes.js';
import { converted, listOf, nullable } from '../../base/values/compounds.js';
import { color, liveColor, liveText, ref } from './references.js';
import { boolean, double, finite, int, oneOf, string } from '../../base/values/scalars.js';
import { point, rectangle } from '../../base/values/shapeTypes.js';
import { alignment } from './awtComponents.js';
import { constraint, geoParam } from './constraintType.js';
import { chains, defineKind, takes } from './Kind.js';
import type { Constructor, Stage } from './Kind.js';

export const axis = oneOf('axis', AXES);
export const anElement = ref('gui.element');
const layoutPosition = oneOf('layout position', Object.keys(LAYOUT_POSITIONS));
const placing = chains([anElement, layoutPosition], [anElement, layoutPosition, finite, finite]);

export function parentElement({ parent, root }: Stage): GuiElement {
  return (parent as GuiElement | undefined) ?? root;
}

export function elementConstructor(Class: new (parent: GuiElement) => GuiElement): Constructor {
  return {
    signatures: [[]],
    parent: 'gui.element',
    create: (stage) => new Class(parentElement(stage)),
  };
}

export const element = defineKind<GuiElement>({
  name: 'gui.element',
  summary: "ModularGui's `GuiElement`. It draws nothing until it has a fill, a border or text.",
  state: ['rectangle', 'mouseOver'],
  construct: elementConstructor(GuiElement),
  getters: {
    xMin: double,
    xMax: double,
    xSize: double,
    yMin: double,
    yMax: double,
    ySize: double,
    xCenter: double,
    yCenter: double,
    // Read as a value each is a list; named with `as` it stays bound to the element.
    getPosition: { ...point, kind: 'gui.position' },
    getRectangle: { ...rectangle, kind: 'gui.rectangle' },
    getEnclosingRect: rectangle,
    getChildBounds: rectangle,
    getPixelRectangle: rectangle,
    getParent: anElement,
    getChildren: listOf(anElement),
    isEnabled: boolean,
    isOpaque: boolean,
    isMouseOver: boolean,
    isRendered: boolean,
    getText: string,
    getName: string,
  },
  methods: {
    constrain: chains([geoParam, nullable(constraint)]),
    getConstraint: { signatures: [[geoParam]], returns: ref('gui.constraint') },
    clearConstraints: chains([]),
    strictMode: chains([boolean]),
    validate: takes(),
    clearGeometryCache: takes(),
    get: { signatures: [[geoParam]], returns: ref('gui.geoRef') },
    getValue: { signatures: [[geoParam]], returns: double },
    getParentRef: {
      signatures: [[geoParam]],
      returns: ref('gui.geoRef'),
      invoke: (target, param: GeoRef['parameter']) => target.getParent(param),
    },
    setXPos: chains([finite]),
    setYPos: chains([finite]),
    setPos: chains([finite, finite]),
    setWidth: chains([finite]),
    setHeight: chains([finite]),
    setSize: chains([finite, finite]),
    placeInside: placing,
    placeOutside: placing,
    addBoundsToRect: {
      signatures: [[converted(rectangle, (area) => MutableRectangle.copyOf(area))]],
      returns: rectangle,
    },
    addChild: takes(anElement),
    removeChild: takes(anElement),
    bringChildToForeground: takes(anElement),
    sendChildToBackground: takes(anElement),
    moveChild: takes(anElement, int),
    setEnabled: chains([boolean]),
    setOpaque: chains([boolean]),
    setFill: chains([nullable(liveColor)]),
    setBorder: chains([nullable(color)]),
    setText: chains([liveText], [liveText, alignment]),
    setTextColor: chains([color]),
    setFont: chains([nullable(ref('awt.font'))]),
  },
});

const button = defineKind<GuiButton>({
  name: 'gui.button',
  summary: 'An element that takes left presses and counts them.',
  state: ['rectangle', 'mouseOver', 'pressCount'],
  extends: element,
  construct: elementConstructor(GuiButton),
  getters: { getPressCount: int, getLastPress: nullable(point) },
});

const namedConstraint = defineKind<Constraint>({
  name: 'gui.constraint',
  summary: 'A constraint with a name, to ask it for its value or to mark it dirty.',
  construct: { signatures: [[constraint]], create: (_, made: Constraint) => made },
  getters: { get: double, axis: nullable(axis) },
  methods: { markDirty: takes(), precise: chains([]), clamp: chains([]) },
});

const geoRef = defineKind<GeoRef>({
  name: 'gui.geoRef',
  summary: 'A live reference to one parameter of an element.',
  getters: { get: double },
});

const position = defineKind<Point>({
  name: 'gui.position',
  summary: 'A position that is bound to an element.',
  getters: {
    x: { type: double, read: (bound) => bound.x },
    y: { type: double, read: (bound) => bound.y },
  },
});

const boundRectangle = defineKind<Rectangle>({
  name: 'gui.rectangle',
  summary: 'A rectangle that is bound to an element.',
  extends: position,
  getters: {
    width: { type: double, read: (bound) => bound.width },
    height: { type: double, read: (bound) => bound.height },
  },
});

export const guiElementKinds = [element, button, namedConstraint, geoRef, position, boundRectangle];
