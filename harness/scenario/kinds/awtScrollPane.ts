import { ScrollPane } from '../../../core/awt/ScrollPane.js';
import { BAR_PARTS } from '../../../core/bar/layoutBar.js';
import type { BarLayout } from '../../../core/bar/layoutBar.js';
import { NullPointerException } from '../../../core/errors.js';
import type { Component } from '../../../core/awt/Component.js';
import { listOf, nullable } from '../../base/values/compounds.js';
import { ref } from './references.js';
import { anything, boolean, constant, int, string } from '../../base/values/scalars.js';
import { insets, intPoint, intSize } from '../../base/values/shapeTypes.js';
import { component } from './awtComponents.js';
import { adjustableGetters, adjustableMethods } from './awtScrollbars.js';
import { defineKind, takes } from './Kind.js';
import { barPartGetters } from './parts.js';

const { SCROLLBARS_AS_NEEDED, SCROLLBARS_ALWAYS, SCROLLBARS_NEVER } = ScrollPane;
const policy = constant('policy', { SCROLLBARS_AS_NEEDED, SCROLLBARS_ALWAYS, SCROLLBARS_NEVER });
const child = ref('awt.component');

const pane = defineKind<ScrollPane>({
  name: 'awt.scrollpane',
  summary: '`java.awt.ScrollPane`. A bar that is not shown is null.',
  state: [
    'viewportSize',
    'insets',
    'hAdjustable.value',
    'vAdjustable.value',
    'hAdjustable.maximum',
    'vAdjustable.maximum',
  ],
  extends: component,
  parts: [
    ...['verticalBar', 'horizontalBar'].flatMap((bar) => BAR_PARTS.map((part) => `${bar}.${part}`)),
    'viewport',
  ],
  construct: {
    signatures: [[], [policy]],
    create: ({ screen, metrics }, chosen?: number) => screen.add(new ScrollPane(chosen, metrics)),
  },
  getters: {
    getScrollbarDisplayPolicy: policy,
    getViewportSize: intSize,
    getInsets: insets,
    getScrollPosition: intPoint,
    getHScrollbarHeight: int,
    getVScrollbarWidth: int,
    getHAdjustable: ref('awt.adjustable'),
    getVAdjustable: ref('awt.adjustable'),
    isWheelScrollingEnabled: boolean,
    getComponentCount: int,
    getComponents: listOf(child),
    getAccessibleContext: ref('awt.accessibleContext'),
    getViewport: ref('part'),
    getHorizontalBar: { type: ref('awt.paneBar'), read: (target) => target.getBarParts('X') },
    getVerticalBar: { type: ref('awt.paneBar'), read: (target) => target.getBarParts('Y') },
  },
  methods: {
    add: {
      signatures: [[nullable(child)]],
      returns: child,
      invoke(target, added: Component | null) {
        if (!added) throw new NullPointerException('the child is null');
        return target.add(added);
      },
    },
    remove: takes(child),
    setScrollPosition: { signatures: [[nullable(intPoint)], [int, int]] },
    setLayout: { signatures: [[], [anything]] },
    doLayout: takes(),
    layout: takes(),
    setWheelScrollingEnabled: takes(boolean),
    addNotify: takes(),
  },
});

const adjustable = defineKind({
  name: 'awt.adjustable',
  summary: 'One axis of a ScrollPane.',
  state: ['value', 'visibleAmount', 'maximum'],
  getters: { ...adjustableGetters, paramString: string },
  methods: adjustableMethods,
});

const paneBar = defineKind<BarLayout>({
  name: 'awt.paneBar',
  summary: "The parts of a ScrollPane's bar.",
  derived: true,
  getters: barPartGetters((layout: BarLayout) => layout),
});

export const awtScrollPaneKinds = [pane, adjustable, paneBar];
