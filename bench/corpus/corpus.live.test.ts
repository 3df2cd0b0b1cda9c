// `npm run corpus` plays every page. These few keep it working.
import { expect, test } from '@jest/globals';
import { scratch } from '../../harness/base/testing/scratch.js';
import { judgePage } from './judgePage.mjs';

const out = scratch({});

test.concurrent.each([
  ['tabulator', 1],
  ['ace', 0],
  ['xterm', 0],
])(
  '%s has its main area judged, and its %i bugs found',
  async (name, bugs) => {
    const { isMainJudged, falseFindings, missedBugs, trueFindings } = await judgePage(name, out);
    expect([isMainJudged, falseFindings, missedBugs, Math.min(1, trueFindings.length)]).toEqual([
      true,
      [],
      [],
      bugs,
    ]);
  },
  300_000,
);
