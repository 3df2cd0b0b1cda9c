import { GuiScrolling } from '../../../core/gui/GuiScrolling.js';
import type { SimpleScrollWindow } from '../../../core/gui/GuiScrolling.js';
import type { ScrollWindowBar } from '../../../core/gui/ScrollWindow.js';
import { boolean, double, finite } from '../../base/values/scalars.js';
import { anElement, axis, element, elementConstructor, parentElement } from './guiElements.js';
import { defineKind, takes } from './Kind.js';
import { ref } from './references.js';

const scrolling = defineKind<GuiScrolling>({
  name: 'gui.scrolling',
  summary: "ModularGui's `GuiScrolling`: a view with no bars.",
  state: ['rectangle', 'contentElement.rectangle'],
  extends: element,
  construct: elementConstructor(GuiScrolling),
  getters: {
    getContentElement: anElement,
    enableScissor: { type: boolean, read: (view) => view.enableScissor },
  },
  methods: {
    installContainerElement: takes(anElement),
    scrollState: { signatures: [[axis]], returns: ref('gui.sliderState') },
    totalSize: { signatures: [[axis]], returns: double },
    hiddenSize: { signatures: [[axis]], returns: double },
    blockMouseOver: { signatures: [[anElement, finite, finite]], returns: boolean },
    setEnableScissor: {
      signatures: [[boolean]],
      invoke(view, enabled: boolean) {
        view.enableScissor = enabled;
      },
    },
  },
});

const sliderState = defineKind({
  name: 'gui.sliderState',
  summary: "A scroll view's position on one axis, from 0 to 1.",
  state: ['pos'],
  getters: { getPos: double, sliderRatio: double, scrollSpeed: double },
  methods: { setPos: takes(double) },
});

const window = defineKind<SimpleScrollWindow>({
  name: 'gui.scrollWindow',
  summary: '`simpleScrollWindow(vertical, horizontal)`. A bar that was not asked for is null.',
  state: ['scrolling.rectangle', 'scrolling.contentElement.rectangle'],
  parts: [
    'verticalBar.thumb',
    'verticalBar.track',
    'horizontalBar.thumb',
    'horizontalBar.track',
    'scrolling',
  ],
  construct: {
    signatures: [[boolean, boolean]],
    sample: [true, true],
    parent: 'gui.element',
    create: (stage, vertical: boolean, horizontal: boolean) =>
      GuiScrolling.simpleScrollWindow(parentElement(stage), vertical, horizontal),
  },
  getters: {
    container: { type: anElement, read: (made) => made.container },
    scrolling: { type: ref('gui.scrolling'), read: (made) => made.scrolling },
    verticalBar: { type: ref('gui.scrollBar'), read: (made) => made.verticalBar },
    horizontalBar: { type: ref('gui.scrollBar'), read: (made) => made.horizontalBar },
  },
});

const bar = defineKind<ScrollWindowBar>({
  name: 'gui.scrollBar',
  summary: "One of a scroll window's bars.",
  getters: {
    container: { type: anElement, read: (made) => made.container },
    track: { type: anElement, read: (made) => made.track },
    thumb: { type: anElement, read: (made) => made.thumb },
  },
});

export const guiScrollingKinds = [scrolling, sliderState, window, bar];
