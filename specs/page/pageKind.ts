import {
  boolean,
  numberBetween,
  oneOf,
  string,
  wholeNumber,
} from '../../harness/base/values/scalars.js';
import { point } from '../../harness/base/values/shapeTypes.js';
import { defineKind, does } from '../../harness/scenario/kinds/Kind.js';

const side = wholeNumber(100, 9999);
const pixels = numberBetween(0, 1e9);
const distance = numberBetween(-1e4, 1e4);
const direction = oneOf('direction', ['up', 'down', 'left', 'right']);

/** Only a real browser offers it, so the reference has nothing to make or to call. */
export const pageKind = defineKind<unknown>({
  name: 'page',
  summary:
    'A whole web page, loaded afresh and worked as a person would, by the real clock. Its arguments are the width and height of the window. Elements are named by CSS selectors. A `view` or a `list` that is made after it is the area that `--select` names, and is held to its laws.',
  needsBrowser: true,
  derived: true,
  construct: {
    signatures: [[], [side, side]],
    words: 'Load the page in a window of $1 × $2',
    create() {
      throw new Error('only a browser has a page');
    },
  },
  getters: { path: string },
  methods: {
    wheelToEnd: does('Turn the wheel $2 over `$1` until it stops', string, direction),
    wheelBy: does('Turn the wheel $2 over `$1` by $3 pixels', string, direction, pixels),
    wheelToPercent: does(
      'Turn the wheel over `$1` until it is $3% of the way $2',
      string,
      direction,
      numberBetween(0, 100),
    ),
    wheelToPixel: does(
      'Turn the wheel over `$1` until it is $3 pixels $2',
      string,
      direction,
      pixels,
    ),
    scrollAround: does(
      'Scroll the page until `$1` has moved $2 pixels across and $3 down',
      string,
      distance,
      distance,
    ),
    pointAt: does('Move the pointer to `$1`', string),
    click: does('Click `$1`', string),
    press: does('Press $1', string),
    swipe: does(
      'Put a finger on `$1`, move it $2 pixels across and $3 down, and lift it',
      string,
      distance,
      distance,
    ),
    resizeWindow: does('Resize the window to $1 × $2', side, side),
    reload: does('Reload the page'),
    back: does('Go back'),
    shows: { ...does('See whether `$1` shows', string), returns: boolean },
    offsetOf: { ...does('See how far `$1` has scrolled', string), returns: point },
  },
});
