import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { PNG } from 'pngjs';
import { pngOf } from '../../harness/images/testing/foreignPng.js';
import { barScenario, project } from '../testing/cli.js';

const SCENARIO = `id: bar\n${barScenario('A bar', 'frame: end')}`;

test('--prune spares every PNG that was not written as the golden of a scenario', () => {
  const user = project({ 'specs/a.yaml': SCENARIO });
  user.cli('run', 'specs', '--update');
  const foreign = PNG.sync.write(new PNG({ width: 2, height: 2 }));
  const mine = {
    'golden/logo.png': foreign,
    'golden/bar/sketch.png': foreign,
    'golden/bar/notes.PNG': 'not a picture',
    'golden/copy.png': readFileSync(user.path('golden/bar/end.png')),
  };
  for (const [file, bytes] of Object.entries(mine)) writeFileSync(user.path(file), bytes);
  expect(user.report('run', 'specs').unusedGoldens).toEqual([]);
  expect(user.cli('run', 'specs', '--prune').status).toBe(0);
  expect(Object.keys(mine).filter((file) => !existsSync(user.path(file)))).toEqual([]);
});

test("a subject's PNG with damaged pixel data is its error, and never a golden", () => {
  const png = pngOf({ width: 1, height: 1 }, Buffer.of(1, 2, 3)).toString('base64');
  const hello = {
    protocol: 1,
    name: 'torn',
    version: '1',
    kinds: ['awt.scrollbar'],
    capabilities: ['frames'],
    metrics: {},
  };
  const user = project({
    'a.yaml': SCENARIO,
    'torn.mjs': `export default ({ op }) => ({ value: ${JSON.stringify({ hello, frame: png })}[op] });`,
  });
  expect(user.report('run', 'a.yaml', '--subject', 'torn.mjs', '--update').results).toMatchObject([
    { status: 'errored', reason: expect.stringContaining('"frame": the PNG is damaged') },
  ]);
  expect(existsSync(user.path('golden'))).toBe(false);
});
