import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { rules } from '../../specs/suite.js';
import { InputError } from '../base/errors/InputError.js';
import { scratch } from '../base/testing/scratch.js';
import { idFromName } from './checkScenario.js';
import { loadScenarios } from './loadScenarios.js';
import { STEP_FORMS } from './stepForms.js';

const { catalogue } = rules;

const folder = scratch();

function load(name, content) {
  writeFileSync(join(folder, name), content);
  return loadScenarios([join(folder, name)], catalogue).map(({ header, steps }) => ({
    ...header,
    steps,
  }));
}

const START = 'scrollproof: 1\nname: Größe ▲\nsteps:\n  - { new: awt.scrollbar, as: bar }\n';
const DATA = {
  scrollproof: 1,
  name: 'Größe ▲',
  steps: [{ new: 'awt.scrollbar', as: 'bar' }, { wheel: 0.5 }],
};
const CLEAN = {
  yaml: `${START}  - wheel: 0.5\n`,
  json: JSON.stringify(DATA, null, 2),
  jsonl: `${JSON.stringify(DATA)}\n`,
};

const SAVED_AS = {
  'a byte-order mark': (text) => `\ufeff${text}`,
  'UTF-16 LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16 BE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'UTF-16 with no mark': (text) => Buffer.from(text, 'utf16le'),
  'UTF-16 with CRLF': (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'blank lines': (text) => `\n${text.replaceAll('\n', '\n  \n')}\n\n`,
};

describe.each(Object.entries(CLEAN))('a %s file', (extension, clean) => {
  test.each(Object.entries(SAVED_AS))('with %s reads as the clean one', (_, save) => {
    expect(load(`My scénario.${extension.toUpperCase()}`, save(clean))).toEqual([DATA]);
  });

  test('in a legacy code page is named as such', () => {
    expect(() => load(`a.${extension}`, Buffer.from(clean.replace(' ▲', ''), 'latin1'))).toThrow(
      /a\.\w+:\d: .*legacy code page/,
    );
  });

  test('with a decimal comma is named as such', () => {
    expect(() => load(`a.${extension}`, clean.replace('0.5', '0,5'))).toThrow('decimal comma');
  });

  test('with a key twice is named as such', () => {
    const twice =
      extension === 'yaml' ? `name: x\n${clean}` : clean.replace('{', '{"n\\u0061me":"x",');
    expect(() => load(`a.${extension}`, twice)).toThrow(/a\.\w+:\d+:\d+: .*duplicate key/);
  });
});

test.each([
  ['{ clik: bar.thumb }', /:5:7: unknown step "clik". Did you mean "click"\?/],
  ['{ new: awt.scrolbar, as: b }', /unknown kind "awt.scrolbar". Did you mean "awt.scrollbar"\?/],
  [
    '{ call: bar.setValeu, args: [1] }',
    /unknown method "setValeu" of awt.scrollbar. Did you mean "setValue"\?/,
  ],
  ['expect: { bar.vaule: 1 }', /unknown property "vaule" of awt.scrollbar. Did you mean "value"\?/],
  ['expect: { bar.getValue: 1 }', /Did you mean "value"\?/],
  ['expect: { baz.value: 1 }', /unknown id "baz". Did you mean "bar"\?/],
  ['expect: { bar.constructor: 1 }', /unknown property "constructor"/],
  ['call: bar.__proto__', /unknown method "__proto__"/],
  ['expect: { bar.value.toFixed: 1 }', /bar.value is a 32-bit whole number, not an object/],
  [
    '{ call: bar.setValue, args: ["5"] }',
    /argument 1 of bar.setValue: expected a 32-bit whole number, but found "5". Did you mean 5/,
  ],
  ['{ call: bar.setValue, args: [2147483648] }', /expected a 32-bit whole number/],
  ['{ call: bar.setValue, args: [1,5] }', /takes 1 argument, not 2. A decimal comma/],
  ['{ call: bar.setValue, args: [1], throw: X }', /unknown key "throw". Did you mean "throws"\?/],
  ['{ call: bar.setValue, args: [1], returns: 1 }', /returns nothing/],
  ['{ call: bar.setOrientation, args: [VERTICLE] }', /Did you mean "VERTICAL"\?/],
  [
    '{ call: bar.addAdjustmentListener, args: [{ ref: bar }] }',
    /expected an object of kind awt.listener/,
  ],
  [
    '{ call: root.constrain, args: [LEFT, { relative: root.LEFT, ofset: 1 }] }',
    /Did you mean "offset"\?/,
  ],
  ['{ call: root.constrain, args: [LEFT, { dynamic: { var: w } }] }', /unknown variable "w"/],
  ['expect: { bar.value: { naer: 1, within: 1 } }', /Did you mean "near"\?/],
  ['expect: { bar.value: { near: 1 } }', /"near" and "within" go together/],
  ['expect: { bar.value: {} }', /checks nothing/],
  ['expect: {}', /checks nothing/],
  ['expect: { bar.value: 0,5 }', /decimal comma/],
  ['{ press: left, release: left }', /unknown key "release"/],
  ['{ new: awt.listener, as: bar }', /already in use/],
  ['key: PageDwn', /Did you mean "PageDown"\?/],
  ['frame: ../../escape', /expected a frame name/],
  ['frame: "a\\\\b"', /expected a frame name/],
  ['move: [1, -1000000001]', /a number from -1000000000 to 1000000000/],
  ['move: [.nan, 1]', /a number from/],
  ['move: ["1", 1]', /a number from/],
  ['move: [1, 2,5]', /decimal comma/],
  ['{ move: [1, 2], at: [0, 0] }', /"at" goes with a part/],
  ['{ move: [1, 2], ofset: [0, 0] }', /Did you mean "offset"\?/],
  ['moveBy: [1, 2]', /needs an earlier "move"/],
  ['tick: 100001', /limit of 100000/],
  ['{ drag: bar.thumb }', /either "to" or "by"/],
])('the step %s is refused, with its line', (step, message) => {
  const attempt = () => load('a.yaml', `${START}  - ${step}\n`);
  expect(attempt).toThrow(message);
  expect(attempt).toThrow(/a\.yaml:5:\d+: /);
});

const bomb = Array.from(
  { length: 9 },
  (_, n) => `a${n + 1}: &a${n + 1} [${Array(9).fill(`*a${n}`).join(', ')}]`,
).join('\n');

test.each([
  ['a.yaml', '', 'a.yaml:1: the file is empty'],
  ['a.yaml', '# nothing\n---\n', 'the file is empty'],
  ['a.yaml', START.replace('1', '2'), /a\.yaml:1:1: format version 2 is newer/],
  ['a.yaml', START.replace('scrollproof', 'scrolproof'), 'Did you mean "scrollproof"?'],
  ['a.yaml', `${START}scren: [1, 1]\n`, /:5:1: unknown key "scren". Did you mean "screen"\?/],
  ['a.yaml', `${START}screen: [9000, 10]\n`, 'limit of 8192'],
  ['a.yaml', `${START}screen: [8000, 8000]\n`, 'limit of 16777216 pixels'],
  ['a.yaml', `${START}covers: [view.thumb-ends]\n`, 'Did you mean "view.thumb-end"?'],
  ['a.yaml', `${START}  - frame: a\n  - frame: A\n`, /:6:\d+: two frames are named "A"/],
  ['a.yaml', `${START}  - frame: a\n---\n${START}  - frame: a\n`, 'would share the golden'],
  ['a.yaml', `id: x\n${START}---\nid: X\n${START}`, 'is also used at'],
  ['a.yaml', START.replace('  -', '\t-'), /a\.yaml:4: a tab is used as indentation/],
  ['a.yaml', 'scrollproof: 1\nname: x\nsteps: []\n', 'has no steps'],
  ['a.yaml', `a0: &a0 [1]\n${bomb}`, 'aliases expand to more than the limit'],
  ['a.yaml', 'a: &a [*a]', /alias/],
  ['a.yaml', `a: ${'['.repeat(5000)}`, 'deeper than the limit of 64'],
  ['a.json', '['.repeat(100_000), 'deeper than the limit of 64'],
  ['a.json', CLEAN.json.replace('"wheel"', '"weel"'), /a\.json:10:7: unknown step "weel"/],
  ['a.jsonl', `${CLEAN.jsonl}\n${CLEAN.jsonl.slice(0, 40)}`, /a\.jsonl:3:\d+: invalid JSON/],
  ['a.txt', START, 'a scenario file ends in one of'],
])('bad file %#, %s, is refused', (name, content, message) => {
  expect(() => load(name, content)).toThrow(message);
});

test('a folder with no scenarios, and a path that is not there, are refused', () => {
  const empty = scratch({
    'notes.txt': '',
    'list.yaml': 'scrollproofExpectedFailures: 1\nfailures: {}',
  });
  expect(() => loadScenarios([empty], catalogue)).toThrow('no scenarios here');
  expect(() => loadScenarios([join(empty, 'lsit.yaml')], catalogue)).toThrow(
    'no such file or folder. Did you mean "list.yaml"?',
  );
});

test('ids made from names stay what they are, since goldens are filed under them', () => {
  // The hash is 32-bit FNV-1a; "a" and "foobar" are among its published test vectors.
  expect(['a', 'foobar'].map(idFromName)).toEqual(['a-e40c292c', 'foobar-bf9cf968']);
  expect(idFromName('Café: the END!')).toMatch(/^cafe-the-end-[\da-f]{8}$/);
  expect(idFromName('a b')).not.toBe(idFromName('a-b'));
});

function loadsOrRefuses(name, content) {
  try {
    return load(name, content).length > 0;
  } catch (error) {
    if (error instanceof InputError) return error.message.includes(name);
    throw error;
  }
}

test('any edit of a file gives a scenario or an error that names the file', () => {
  const junk = fc.oneof(
    fc
      .string({ unit: fc.constantFrom(...'[]{}:,"\'&*!|>-#\t\n 0a\\%?'.split('')) })
      .map((text) => Buffer.from(text)),
    fc.uint8Array(),
  );
  fc.assert(
    fc.property(
      fc.constantFrom(...Object.keys(CLEAN)),
      fc.nat(130),
      fc.nat(8),
      junk,
      (extension, at, cut, inserted) => {
        const bytes = Buffer.from(CLEAN[extension]);
        expect(
          loadsOrRefuses(
            `a.${extension}`,
            Buffer.concat([bytes.subarray(0, at), inserted, bytes.subarray(at + cut)]),
          ),
        ).toBe(true);
      },
    ),
    { seed: 10, numRuns: 1500 },
  );
});

test('any value in any step gives a scenario or an error that names the file', () => {
  const words = [
    'bar',
    'bar.thumb',
    'bar.value',
    'root.LEFT',
    'ref',
    'read',
    'var',
    'literal',
    'between',
    'constructor',
    '__proto__',
    'toString',
  ];
  const value = fc.anything({
    key: fc.constantFrom(...words),
    values: [fc.constantFrom(...words, null, true, 0, -1, 0.5)],
    maxDepth: 2,
  });
  const anyStep = fc.dictionary(
    fc.constantFrom(...Object.values(STEP_FORMS).flatMap(({ fields }) => Object.keys(fields))),
    value,
    { maxKeys: 2 },
  );
  const methods = [...catalogue.kinds.named('gui.element').methods.keys()].map(
    (name) => `root.${name}`,
  );
  const call = fc.record(
    { call: fc.constantFrom(...methods), args: fc.array(value, { maxLength: 2 }), returns: value },
    { requiredKeys: ['call'] },
  );
  const check = fc.record({ expect: fc.dictionary(fc.constantFrom(...words), value) });
  fc.assert(
    fc.property(fc.oneof(anyStep, call, check), (step) => {
      expect(
        loadsOrRefuses('a.json', JSON.stringify({ ...DATA, steps: [DATA.steps[0], step] })),
      ).toBe(true);
    }),
    { seed: 11, numRuns: 2000 },
  );
});
