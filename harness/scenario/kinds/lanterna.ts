import { ScrollBar } from '../../../core/lanterna/ScrollBar.js';
import type { Direction } from '../../../core/lanterna/ScrollBar.js';
import { INT_MIN } from '../../../core/numbers.js';
import { LIMITS } from '../../base/limits.js';
import { tuple } from '../../base/values/compounds.js';
import { boolean, int, oneOf, string, wholeNumber } from '../../base/values/scalars.js';
import { chains, defineKind, takes } from './Kind.js';

const direction = oneOf('direction', ['HORIZONTAL', 'VERTICAL']);
const size = tuple(
  ['columns', 'rows'],
  wholeNumber(
    INT_MIN,
    LIMITS.terminalSide,
    `a whole number of cells, at most ${LIMITS.terminalSide}`,
  ),
);
const position = tuple(['column', 'row'], int);

export const lanternaScrollBar = defineKind<ScrollBar>({
  name: 'lanterna.scrollbar',
  summary: "Lanterna's `ScrollBar`. `cells` is the drawn bar; in a frame a cell is 8 by 16 pixels.",
  state: ['cells', 'scrollPosition', 'scrollMaximum', 'viewSize'],
  construct: {
    signatures: [[direction]],
    sample: ['VERTICAL'],
    create: ({ screen }, along: Direction) => screen.add(new ScrollBar(along)),
  },
  getters: {
    getDirection: direction,
    getScrollMaximum: int,
    getScrollPosition: int,
    getViewSize: int,
    getSize: size,
    getPosition: position,
    getCells: string,
  },
  methods: {
    setScrollMaximum: chains([int]),
    setScrollPosition: chains([int]),
    setViewSize: chains([int]),
    setSize: chains([size]),
    setPosition: chains([position]),
    setGrowScrollTracker: takes(boolean),
  },
});
