import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { measureCommand, sized } from './measure.mjs';

const range = (length, make) => Array.from({ length }, (_, n) => make(n));
const scenario = (name, steps) => JSON.stringify({ scrollproof: 1, name, steps });
const bar = [
  { new: 'awt.scrollbar', as: 'bar', args: ['HORIZONTAL', 0, 60, 0, 300] },
  { call: 'bar.setBounds', args: [10, 10, 300, 18] },
];

const FILES = {
  scenarios: (count) =>
    range(count, (n) =>
      scenario(`Scenario ${n}`, [
        ...bar,
        { click: 'bar.trackAfter' },
        { expect: { 'bar.value': 10 } },
      ]),
    ).join('\n'),
  elements: (count) =>
    scenario('A chain of rows', [
      ...range(count, (n) => [
        { new: 'gui.element', as: `row${n}` },
        { call: `row${n}.setHeight`, args: [2] },
        {
          call: `row${n}.constrain`,
          args: ['TOP', { match: n ? `row${n - 1}.BOTTOM` : 'root.TOP' }],
        },
      ]).flat(),
      { tick: 1 },
      { expect: { [`row${count - 1}.yMax`]: 2 * count } },
    ]),
};

export default function measureScale(folder) {
  const rows = Object.entries(FILES).map(([what, write]) => {
    const [few, many] = [10_000, 100_000].map((count) => {
      writeFileSync(join(folder, 'scale.jsonl'), write(sized(count)));
      return measureCommand(folder, 'run', 'scale.jsonl').ms;
    });
    const figure = `${(many / few).toFixed(1)}× (${(few / 1000).toFixed(2)} s, ${(many / 1000).toFixed(2)} s)`;
    return {
      measure: `Time at 100,000 ${what} against 10,000`,
      figure,
      target: 'at most 12×',
      met: many / few <= 12,
    };
  });
  // Digits are drawn once only, so each label also has a word of its own.
  const spell = (n) => String(n).replaceAll(/\d/g, (digit) => 'abcdefghij'[digit]);
  const frames = range(sized(10_000), (n) => [
    { call: 'bar.setValue', args: [n % 240] },
    { call: 'label.setText', args: [`Frame ${spell(n)} ${n}`] },
    { frame: `f${n}` },
  ]).flat();
  const label = [
    { new: 'awt.label', as: 'label' },
    { call: 'label.setBounds', args: [10, 40, 300, 18] },
  ];
  writeFileSync(join(folder, 'frames.jsonl'), scenario('Frames', [...bar, ...label, ...frames]));
  const memory = [['writing', '--update'], ['checking']].map(([doing, ...flags]) => {
    const { megabytes } = measureCommand(
      folder,
      'run',
      'frames.jsonl',
      '--golden-dir',
      'many',
      ...flags,
    );
    return {
      measure: `Memory for ${doing} 10,000 frames of 320×240`,
      figure: `${megabytes} MB`,
      target: 'under 300 MB',
      met: megabytes < 300,
    };
  });
  return [...rows, ...memory];
}
