import { INT_MAX, INT_MIN } from '../../core/numbers.js';
import { ScrollView } from '../../core/view/ScrollView.js';
import { ALIGNMENTS, BAR_POLICIES } from '../../core/view/View.js';
import type { View, ViewState } from '../../core/view/View.js';
import { LIMITS } from '../../harness/base/limits.js';
import { nullable } from '../../harness/base/values/compounds.js';
import { boolean, double, int, numberBetween, oneOf } from '../../harness/base/values/scalars.js';
import { point } from '../../harness/base/values/shapeTypes.js';
import { defineKind, does } from '../../harness/scenario/kinds/Kind.js';
import type { Constructor, Getter, Stage } from '../../harness/scenario/kinds/Kind.js';
import { ref } from '../../harness/scenario/kinds/references.js';
import { arrowSlot, cornerOf, readAxis, trackAfter, trackBefore } from './AxisReading.js';
import type { AxisReading } from './AxisReading.js';
import { VIEW_CAPABILITIES } from './capabilities.js';
import { viewState } from './viewState.js';

export const side = numberBetween(0, LIMITS.screenSide);
const length = numberBetween(0, INT_MAX);
const offset = numberBetween(INT_MIN, INT_MAX);
const distance = numberBetween(-LIMITS.screenSide, LIMITS.screenSide);
const share = numberBetween(0.25, 1);
export const alignment = oneOf('alignment', ALIGNMENTS);
const barPolicy = oneOf('policy', BAR_POLICIES);

export function viewConstructor(create: (stage: Stage) => View): Constructor {
  return {
    signatures: [[side, side, length, length], []],
    parent: 'view',
    sample: [200, 150, 100, 900],
    words: 'Make a scroll view of $1 × $2, with content of $3 × $4',
    create(stage, width: number, height: number, contentWidth: number, contentHeight: number) {
      const made = create(stage);
      made.setSize(width, height);
      made.setContentSize(contentWidth, contentHeight);
      return made;
    },
  };
}

export function scrollViewConstructor(Class: typeof ScrollView): Constructor {
  return viewConstructor(({ screen, parent }) =>
    parent instanceof ScrollView ? new Class(parent) : screen.add(new Class()),
  );
}

/** The runner hands these getters a stand-in whose state it has just read from the subject. */
function fromState(
  type: Getter['type'],
  read: (state: ViewState) => unknown,
): Getter<Pick<View, 'getState'>> {
  return { type, read: (target) => read(target.getState()) };
}

export const viewKind = defineKind<View>({
  name: 'view',
  summary:
    'The neutral profile. Its arguments are its width and height, then those of its content; with none, it is taken as it is found.',
  state: ['offset', 'maxOffset'],
  capabilities: VIEW_CAPABILITIES,
  derived: true,
  parts: [
    ...['vertical', 'horizontal'].flatMap((axis) =>
      ['thumb', 'trackBefore', 'trackAfter'].map((part) => `${axis}.${part}`),
    ),
    'viewport',
  ],
  geometry: [
    'viewport.rectangle',
    ...['vertical', 'horizontal'].flatMap((axis) =>
      ['shown', 'track.rectangle', 'thumb.rectangle'].map((each) => `${axis}.${each}`),
    ),
  ],
  construct: scrollViewConstructor(ScrollView),
  getters: {
    state: fromState(viewState, (state) => state),
    offset: fromState(point, (state) => state.offset),
    maxOffset: fromState(point, (state) => state.maxOffset),
    viewport: fromState(ref('part'), (state) => state.viewport),
    clear: fromState(ref('part'), (state) => state.clear ?? state.viewport),
    width: fromState(double, (state) => state.size?.width),
    height: fromState(double, (state) => state.size?.height),
    contentWidth: fromState(double, (state) => state.contentSize?.width),
    contentHeight: fromState(double, (state) => state.contentSize?.height),
    corner: fromState(ref('part'), cornerOf),
    horizontal: fromState(ref('view.axis'), (state) => readAxis(state, 'X')),
    vertical: fromState(ref('view.axis'), (state) => readAxis(state, 'Y')),
    contentOrigin: fromState(point, (state) => state.contentOrigin),
    pressedAt: fromState(nullable(point), (state) => state.pressedAt),
    hoveredRow: fromState(nullable(int), (state) => state.hoveredRow),
    changes: fromState(int, (state) => state.changes),
  },
  methods: {
    setSize: { ...does('Resize the view to $1 × $2', side, side), sample: [200, 150] },
    setContentSize: {
      ...does('Resize the content to $1 × $2', length, length),
      sample: [100, 900],
    },
    setContentAspect: does(
      'Make the content as wide as the viewport, and $1 times as high',
      numberBetween(0, 1000),
    ),
    scrollTo: does('By program, scroll to x = $1, y = $2', offset, offset),
    scrollBy: does('By program, scroll by $1 across and $2 down', offset, offset),
    scrollToEnd: does(
      'By program, scroll to the $1 end',
      oneOf('axis', ['horizontal', 'vertical']),
    ),
    followEnd: does('By program, go to the vertical end, and follow it'),
    setPinned: does('Pin a header that is $1 high, and a footer of $2', side, side),
    setBarPolicy: does('Show the horizontal bar $1, and the vertical bar $2', barPolicy, barPolicy),
    replaceContent: {
      ...does('Replace the content with a new one of $1 × $2', length, length),
      sample: [100, 900],
    },
    translate: does('Move the view by $1, $2', distance, distance),
    setVisible: does('Set whether the view is visible to $1', boolean),
    setEnabled: does('Set whether the view is enabled to $1', boolean),
    reveal: does(
      'By program, reveal the $3 × $4 at $1, $2 of the content, aligned to: $5',
      length,
      length,
      length,
      length,
      alignment,
    ),
    focus: does(
      'Give the focus to a control of $3 × $4, at $1, $2 of the content',
      length,
      length,
      length,
      length,
    ),
    scaleWindow: {
      ...does('Make the window $1 of its width and $2 of its height', share, share),
      sample: [1, 1],
    },
  },
});

const NUMBERS = [
  'offset',
  'maxOffset',
  'viewportLength',
  'trackLength',
  'thumbLength',
  'gapBefore',
  'gapAfter',
] as const;

const viewAxis = defineKind<AxisReading>({
  name: 'view.axis',
  summary:
    'One axis of a view. The gaps are the track left before and after the thumb. An arrow is the square beyond an end of the track, whatever is there.',
  derived: true,
  getters: {
    ...Object.fromEntries(
      NUMBERS.map((name) => [name, { type: double, read: (axis: AxisReading) => axis[name] }]),
    ),
    shown: { type: boolean, read: (axis) => axis.track !== null },
    thumb: { type: ref('part'), read: (axis) => axis.thumb },
    track: { type: ref('part'), read: (axis) => axis.track },
    trackBefore: { type: ref('part'), read: trackBefore },
    trackAfter: { type: ref('part'), read: trackAfter },
    arrowBefore: { type: ref('part'), read: (axis) => arrowSlot(axis, -1) },
    arrowAfter: { type: ref('part'), read: (axis) => arrowSlot(axis, 1) },
  },
});

export const viewKinds = [viewKind, viewAxis];
