import { spawnSync } from 'node:child_process';
import { expect, test } from '@jest/globals';
import { CLI, project } from '../testing/cli.js';

const STEPS = 300_000;
const user = project({
  'a.yaml': `scrollproof: 1\nname: a\ndescription: >\n  long\nsteps:\n${'  - move: [10, 10]\n'.repeat(STEPS)}  - weel: 1\n`,
  'a.json': `{"scrollproof":1,"name":"a",\n\n\n\n"steps":[\n${'{"move":[10,10]},\n'.repeat(STEPS)}{"weel":1}]}`,
});

// A twelfth of the largest file, in a sixth of the memory that it may take.
test.each(['a.yaml', 'a.json'])(
  'a mistake at the end of a long %s is found in little memory',
  (file) => {
    const args = ['--max-old-space-size=160', CLI, 'run', file];
    expect(spawnSync(process.execPath, args, user.options)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(new RegExp(`:${STEPS + 6}:\\d: unknown step "weel"`)),
    });
  },
);
