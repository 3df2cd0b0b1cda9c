import type { Adjustable } from '../../../core/awt/adjustment.js';
import { Canvas } from '../../../core/awt/Canvas.js';
import type { MouseMotionListener } from '../../../core/awt/Canvas.js';
import type { Component } from '../../../core/awt/Component.js';
import { Label } from '../../../core/awt/Label.js';
import type { TextAlignment } from '../../../core/paint/DisplayList.js';
import { listOf, nullable } from '../../base/values/compounds.js';
import { boolean, double, int, oneOf, string } from '../../base/values/scalars.js';
import { intPoint, intSize, point, rectangle } from '../../base/values/shapeTypes.js';
import { defineKind, takes } from './Kind.js';
import { color, liveColor, liveText, ref } from './references.js';

export const alignment = oneOf('alignment', ['LEFT', 'CENTER', 'RIGHT']);

export const component = defineKind<Component>({
  name: 'awt.component',
  summary: 'What every AWT widget has. `rectangle` is its bounds on the screen.',
  state: ['bounds'],
  getters: {
    getBounds: rectangle,
    getRectangle: rectangle,
    getLocation: point,
    getSize: intSize,
    getWidth: { type: int, read: (target) => target.getSize().width },
    getHeight: { type: int, read: (target) => target.getSize().height },
    getPreferredSize: intSize,
    isEnabled: boolean,
    isVisible: boolean,
    getName: string,
    getFont: ref('awt.font'),
    getParent: ref('awt.component'),
    paramString: string,
  },
  methods: {
    setBounds: takes(int, int, int, int),
    setLocation: takes(int, int),
    setSize: takes(int, int),
    setPreferredSize: takes(nullable(intSize)),
    setEnabled: takes(boolean),
    setVisible: takes(boolean),
    setFont: takes(nullable(ref('awt.font'))),
    setName: takes(string),
    requestFocus: takes(),
  },
});

const canvas = defineKind<Canvas>({
  name: 'awt.canvas',
  summary: 'A plain component; its arguments are its preferred size. It is drawn chequered.',
  extends: component,
  construct: {
    signatures: [[], [int, int]],
    create({ screen }, width?: number, height: number = 0) {
      const made = screen.add(new Canvas());
      if (width !== undefined) made.setPreferredSize({ width, height });
      return made;
    },
  },
  getters: { getLastPress: nullable(intPoint) },
  methods: {
    setBackground: takes(liveColor),
    addMouseMotionListener: takes(ref('awt.dragFollower')),
  },
});

const label = defineKind<Label>({
  name: 'awt.label',
  summary: 'One line of text.',
  state: ['text'],
  extends: component,
  construct: {
    signatures: [[], [liveText], [liveText, alignment]],
    create: ({ screen }, text?: string, aligned?: TextAlignment) =>
      screen.add(new Label(text, aligned)),
  },
  getters: { getText: string },
  methods: { setText: takes(liveText), setForeground: takes(color) },
});

const anyAdjustable = ref('awt.scrollbar', 'awt11.scrollbar', 'awt.adjustable');

const dragFollower = defineKind({
  name: 'awt.dragFollower',
  summary: 'A mouse motion listener that sets two bars to the x and y of a drag.',
  construct: {
    signatures: [[anyAdjustable, anyAdjustable]],
    create: (_, horizontal: Adjustable, vertical: Adjustable): MouseMotionListener => ({
      mouseDragged({ x, y }) {
        horizontal.setValue(x);
        vertical.setValue(y);
      },
    }),
  },
});

const accessibleContext = defineKind({
  name: 'awt.accessibleContext',
  summary:
    'What assistive technology sees. The states are those of ENABLED, BUSY, HORIZONTAL and VERTICAL that hold.',
  getters: {
    getAccessibleRole: string,
    getAccessibleStateSet: listOf(string),
    getAccessibleValue: ref('awt.accessibleValue'),
  },
});

const accessibleValue = defineKind({
  name: 'awt.accessibleValue',
  summary: "A scroll bar's value, for assistive technology.",
  getters: {
    getCurrentAccessibleValue: int,
    getMinimumAccessibleValue: int,
    getMaximumAccessibleValue: int,
  },
  methods: { setCurrentAccessibleValue: { signatures: [[nullable(double)]], returns: boolean } },
});

export const awtComponentKinds = [
  component,
  canvas,
  label,
  dragFollower,
  accessibleContext,
  accessibleValue,
];
