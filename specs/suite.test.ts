import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import Ajv from 'ajv';
import { packagePath } from '../harness/base/files/packageRoot.js';
import { playScenario } from '../harness/play/playScenario.js';
import { coverageOf } from '../harness/scenario/coverageOf.js';
import { ModuleSubject } from '../harness/subjects/ModuleSubject.js';
import { createReference } from '../harness/subjects/reference/createReference.js';
import { composedFiles, generatedFiles } from './generated/generatedFiles.js';
import { openSubject } from './openSubject.js';
import { KINDS, PROFILES } from './profiles.js';
import { loadEveryScenario, loadSuite, rules } from './suite.js';

const suite = loadSuite([]);
const written = suite.filter(({ source }) => !source.file.endsWith('.jsonl'));
const validator = (name) =>
  new Ajv({ strict: false }).compile(
    JSON.parse(readFileSync(packagePath('schema', `${name}.schema.json`), 'utf8')),
  );

test('every clause has a scenario, and every law a clause', async () => {
  expect(
    coverageOf(rules.catalogue, await loadEveryScenario()).filter(
      ({ scenarios }) => scenarios.length === 0,
    ),
  ).toEqual([]);
  expect(
    PROFILES.flatMap(({ laws }) => laws).filter(
      (clause) => rules.catalogue.find(clause)?.strength !== 'required',
    ),
  ).toEqual([]);
});

test('every written scenario has a permanent id, a clause, and a check of its own or a law', () => {
  const checks = (step) =>
    ['expect', 'returns', 'throws', 'frame', 'policy'].some((key) => key in step);
  const lacking = written.filter(
    ({ header, steps }) =>
      !header.id || !header.covers?.length || !(header.byLaws || steps.some(checks)),
  );
  expect(lacking.map(({ header }) => header.name)).toEqual([]);
});

test('the traces are as they were read off the originals', () => {
  const folder = packagePath('specs', 'traces');
  const digest = readdirSync(folder)
    .toSorted()
    .reduce((hash, name) => hash.update(readFileSync(`${folder}/${name}`)), createHash('sha256'));
  expect(digest.digest('hex')).toBe(
    '05982dec8fa4dff08a342391fb7b064fd379d453b584946b2c5d1a5d85ed8988',
  );
});

test.each([...generatedFiles(), ...(await composedFiles())])(
  '%s is current; "npm run generate" writes it',
  (file, text) => {
    expect(readFileSync(packagePath(file), 'utf8') === text).toBe(true);
  },
);

describe('the published schemas', () => {
  const isScenario = validator('scenario');

  test('accept every bundled scenario', () => {
    // The schema judges each step alone, and most steps occur many times.
    const seen = new Set();
    const isNew = (step) => seen.size < seen.add(JSON.stringify(step)).size;
    const refused = suite.filter(
      ({ header, steps }) => !isScenario({ ...header, steps: [steps[0], ...steps.filter(isNew)] }),
    );
    expect(refused.map(({ id }) => id)).toEqual([]);
  });

  test.each([
    { clik: [1, 2] },
    { new: 'awt.scrolbar' },
    { call: 'bar.setValeu' },
    { call: 'bar.setValue', args: ['5'] },
    { tick: 1, shift: true },
  ])('refuse the step %j', (step) => {
    expect(isScenario({ scrollproof: 1, name: 'x', steps: [step] })).toBe(false);
  });

  test('accept every line of a session with the reference', async () => {
    const isLine = validator('protocol');
    const reference = createReference(KINDS);
    const lines = [];
    const subject = new ModuleSubject(
      'spy',
      async (request) => {
        const reply = await reference(request);
        lines.push({ id: 1, ...request }, { id: 1, ...(request.op === 'frame' ? {} : reply) });
        return reply;
      },
      KINDS,
    );
    for (const scenario of written.filter(({ source }) => !source.file.includes('composed')))
      await playScenario(scenario, subject, { rules });
    expect(new Set(lines.map(({ op }) => op)).size).toBe(15);
    expect(lines.filter((line) => !isLine(JSON.parse(JSON.stringify(line))))).toEqual([]);
  });
});

// ModularGui's thumb has no smallest size: the original's own rule.
test.each([
  ['reference-scrollbar', []],
  ['reference-scrollpane', []],
  ['reference-lanterna', []],
  ['reference-modulargui', ['view.thumb-visible']],
])('%s, behind the view profile, breaks only %j', async (name, broken) => {
  const subject = await openSubject({ subject: name });
  const results = [];
  for (const scenario of written) results.push(await playScenario(scenario, subject, { rules }));
  expect(
    [
      ...new Set(results.flatMap(({ failures }) => failures.flatMap(({ clauses }) => clauses))),
    ].toSorted(),
  ).toEqual(broken);
  expect(results.filter(({ status }) => status === 'errored')).toEqual([]);
  expect(results.filter(({ status }) => status === 'passed').length).toBeGreaterThan(30);
});
