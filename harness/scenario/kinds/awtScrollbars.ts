import type { AbstractScrollbar } from '../../../core/awt/AbstractScrollbar.js';
import { HORIZONTAL, VERTICAL } from '../../../core/awt/adjustment.js';
import { Scrollbar } from '../../../core/awt/Scrollbar.js';
import { Scrollbar11 } from '../../../core/awt/Scrollbar11.js';
import { BAR_PARTS } from '../../../core/bar/layoutBar.js';
import { listOf, nullable } from '../../base/values/compounds.js';
import { boolean, constant, int, string } from '../../base/values/scalars.js';
import { component } from './awtComponents.js';
import { defineKind, takes } from './Kind.js';
import type { Constructor } from './Kind.js';
import { barPartGetters } from './parts.js';
import { ref } from './references.js';

const orientation = constant('orientation', { HORIZONTAL, VERTICAL });
const listeners = listOf(ref('awt.listener'));

export const adjustableGetters = {
  getOrientation: orientation,
  getValue: int,
  getVisibleAmount: int,
  getMinimum: int,
  getMaximum: int,
  getUnitIncrement: int,
  getBlockIncrement: int,
  getValueIsAdjusting: boolean,
  getAdjustmentListeners: listeners,
};

export const adjustableMethods = {
  setValue: takes(int),
  setVisibleAmount: takes(int),
  setMinimum: takes(int),
  setMaximum: takes(int),
  setUnitIncrement: takes(int),
  setBlockIncrement: takes(int),
  setValueIsAdjusting: takes(boolean),
  addAdjustmentListener: takes(nullable(ref('awt.listener'))),
  removeAdjustmentListener: takes(nullable(ref('awt.listener'))),
};

const getters = {
  ...adjustableGetters,
  getVisible: int,
  getLineIncrement: int,
  getPageIncrement: int,
  ...barPartGetters((bar: AbstractScrollbar) => bar.getParts()),
};

const methods = {
  ...adjustableMethods,
  setOrientation: takes(orientation),
  setValues: takes(int, int, int, int),
  setLineIncrement: takes(int),
  setPageIncrement: takes(int),
  getListeners: { signatures: [[string]], returns: listeners },
  addNotify: takes(),
};

const state = [
  'orientation',
  'value',
  'visibleAmount',
  'minimum',
  'maximum',
  'unitIncrement',
  'blockIncrement',
  'valueIsAdjusting',
];

type ScrollbarArguments = [number, number, number, number, number];

export function scrollbarConstructor(
  Class: new (...args: ScrollbarArguments) => AbstractScrollbar,
): Constructor {
  return {
    signatures: [[], [orientation], [orientation, int, int, int, int]],
    create: ({ screen }, ...args: unknown[]) =>
      screen.add(new Class(...(args as ScrollbarArguments))),
  };
}

export const awtScrollbarKinds = [
  defineKind<Scrollbar>({
    name: 'awt.scrollbar',
    summary:
      '`java.awt.Scrollbar`. Its `visible` is the deprecated `getVisible`, the visible amount.',
    state,
    extends: component,
    parts: BAR_PARTS,
    construct: scrollbarConstructor(Scrollbar),
    getters: { ...getters, getAccessibleContext: ref('awt.accessibleContext') },
    methods,
  }),
  defineKind<Scrollbar11>({
    name: 'awt11.scrollbar',
    summary: '`java.awt.Scrollbar` as JDK 1.1 documents it.',
    state,
    extends: component,
    parts: BAR_PARTS,
    construct: scrollbarConstructor(Scrollbar11),
    getters,
    methods,
  }),
];
