import { Problem } from '../base/errors/Problem.js';
import { suggest } from '../base/errors/suggest.js';
import { LIMITS } from '../base/limits.js';
import { either, listOf, mapOf, record, tuple } from '../base/values/compounds.js';
import {
  anything,
  boolean,
  count,
  finite,
  int,
  matching,
  numberBetween,
  oneOf,
  plain,
  string,
  wholeNumber,
} from '../base/values/scalars.js';
import { quote } from '../base/values/showValue.js';
import type { ValueType } from '../base/values/ValueType.js';

const NAMED_KEYS = [
  ...'ArrowUp ArrowDown ArrowLeft ArrowRight PageUp PageDown Home End'.split(' '),
  ...'Enter Escape Tab Backspace Delete Insert Shift Control Alt Meta CapsLock ContextMenu'.split(
    ' ',
  ),
  ...Array.from({ length: 12 }, (_, index) => `F${index + 1}`),
];

export function isKeyName(name: string): boolean {
  return NAMED_KEYS.includes(name) || /^\P{C}$/u.test(name);
}

const key: ValueType<string> = {
  ...string,
  schema: { anyOf: [{ enum: NAMED_KEYS }, { type: 'string', minLength: 1, maxLength: 1 }] },
  check(value, names) {
    string.check(value, names);
    if (!isKeyName(value as string))
      throw new Problem(`unknown key name ${quote(value)}.${suggest(value as string, NAMED_KEYS)}`);
  },
};

export const button = oneOf('button', ['left', 'middle', 'right']);
export const name = matching(
  'a name of letters, digits, "_" and "-"',
  /^[\p{L}_][\p{L}\p{N}_-]*$/u,
);

/** It becomes a file name, so it has no separator and cannot start with a dot. */
export const frameName = matching(
  'a frame name: up to 80 letters, digits, spaces, ".", "_" and "-", starting with a letter or digit',
  /^[\p{L}\p{N}][\p{L}\p{M}\p{N} ._-]{0,79}$/u,
);

export const MAX_COORDINATE = 1e9;

const pair = tuple(['x', 'y'], numberBetween(-MAX_COORDINATE, MAX_COORDINATE));
const target = either((value) => typeof value === 'string', string, pair);
const aim = { at: pair, offset: pair };
const args = listOf(anything);
const throws = matching('the name of an error', /^[A-Za-z][\w.$]*$/);

const saying = matching("a piece of the error's message", /\S/);

export const leniency = {
  tolerance: record({}, { pixels: count, channel: wholeNumber(0, 254) }),
  mask: listOf(tuple(['x', 'y', 'width', 'height'], int)),
};

/** The shape of each step, by the key that tells it apart. */
export const STEP_FORMS = {
  move: record({ move: target }, aim),
  tick: record({
    tick: wholeNumber(
      0,
      LIMITS.ticksPerStep,
      `a whole number of frames, up to the limit of ${LIMITS.ticksPerStep}`,
    ),
  }),
  call: record(
    { call: string },
    { args, as: name, returns: anything, throws, saying, wait: boolean },
  ),
  expect: record({ expect: mapOf(anything) }),
  new: record({ new: string }, { as: name, args, in: string, throws, saying }),
  press: record({ press: button }),
  release: record({ release: button }),
  wheel: record({ wheel: numberBetween(-1e6, 1e6) }, { shift: boolean }),
  key: record({ key }),
  moveBy: record({ moveBy: pair }),
  click: record({ click: target }, { button, ...aim }),
  drag: record({ drag: target }, { to: target, by: pair, button, ...aim }),
  touch: record({ touch: target }, aim),
  pan: record({ pan: pair }),
  lift: record(
    { lift: plain<true>('true', { const: true }, (value) => value === true) },
    { wait: boolean },
  ),
  set: record({ set: mapOf(finite, name) }),
  remember: record({ remember: mapOf(string, name) }),
  policy: record({ policy: string, cases: mapOf(mapOf(anything)) }),
  frame: record({ frame: frameName }, leniency),
};
