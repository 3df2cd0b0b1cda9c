import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { factsOf, joinParts, noteOn } from '../../harness/play/results/parts.js';
import { buildReport } from '../../harness/play/results/Report.js';
import { mergeShards } from '../../harness/play/results/shards.js';
import { digestOfJobs, jobsOfShard, planJobs } from './planJobs.js';
import { sideBySide } from './sideBySide.js';

const WIDE = [1280, 800];
const NARROW = [390, 844];
const SEEDED = { seed: 22, numRuns: 60 };
const paths = fc.uniqueArray(fc.stringMatching(/^[a-z]{1,6}$/), { minLength: 1, maxLength: 9 });
const jobsAt = (port, names) =>
  planJobs(
    names.map((name) => `http://localhost:${port}/${name}`),
    [WIDE],
  );
const shardsOf = (jobs, count) =>
  Array.from({ length: count }, (_, at) => jobsOfShard(jobs, { index: at + 1, count }));
const idsOf = (jobs) => jobs.map(({ id }) => id).toSorted();

test('there is a job for each page in each window, in the order given', () => {
  const jobs = planJobs(['b.html', 'a.html', 'b.html'], [WIDE, NARROW]);
  expect(jobs.map(({ at, page, window }) => [at, page, window])).toEqual([
    [0, 'b.html', WIDE],
    [1, 'b.html', NARROW],
    [2, 'a.html', WIDE],
    [3, 'a.html', NARROW],
  ]);
  expect(new Set(idsOf(jobs)).size).toBe(4);
});

test('shards share the jobs out evenly, whatever the port and the order of the pages', () => {
  fc.assert(
    fc.property(paths, fc.integer({ min: 1, max: 5 }), (names, count) => {
      const jobs = jobsAt(3000, names);
      const shards = shardsOf(jobs, count);
      const sizes = shards.map(({ length }) => length);
      expect(idsOf(shards.flat())).toEqual(idsOf(jobs));
      expect(Math.max(...sizes) - Math.min(...sizes)).toBeLessThanOrEqual(1);
      expect(shardsOf(jobsAt(4567, names.toReversed()), count).map(idsOf)).toEqual(
        shards.map(idsOf),
      );
    }),
    SEEDED,
  );
});

/** Job n has n results, and every third is not judged. */
const partOf = ({ at, page }) => ({
  results: Array.from({ length: at }, (_, number) => ({
    id: `${page}.${number}`,
    name: page,
    file: page,
    covers: [],
    status: 'passed',
    failures: [],
  })),
  found: [`${page} html`, '  no keys'],
  unjudged: at % 3 === 2 ? [`${page} hangs`] : [],
  undecided: at === 1 ? [`${page} may jump`] : [],
  notices: at % 2 ? [`a note on ${page}`] : [],
  staleEntries: at % 2 ? [page] : [],
});

function reportOf(jobs, shard) {
  const parts = jobs.map(partOf);
  const whole = joinParts(parts);
  const notes = parts.map((part, index) => noteOn(part, jobs[index].at));
  const facts = { subject: { name: 'pages' }, unusedGoldens: [], ...factsOf(whole) };
  return buildReport(
    { ...facts, ...(shard && { shard: { ...shard, jobs: notes } }) },
    whole.results,
    () => {},
  );
}

const shardFiles = (jobs, count) =>
  shardsOf(jobs, count).map((own, at) => ({
    file: `${at + 1}.json`,
    report: reportOf(own, {
      index: at + 1,
      count,
      total: jobs.length,
      selection: digestOfJobs(jobs, {}),
    }),
  }));

test('merged shards give the report of one whole run, also where some are empty', () => {
  fc.assert(
    fc.property(paths, fc.integer({ min: 1, max: 5 }), (names, count) => {
      const jobs = jobsAt(3000, names);
      expect(mergeShards(shardFiles(jobs, count).toReversed())).toEqual(reportOf(jobs));
    }),
    SEEDED,
  );
});

test('a shard that has lost a result is refused', () => {
  const files = shardFiles(jobsAt(3000, ['a', 'b', 'c', 'd']), 2);
  files[1].report.results.pop();
  expect(() => mergeShards(files)).toThrow('shard 2/2 is cut off');
});

test('jobs run side by side, and their outcomes keep their order', async () => {
  const seen = { running: 0, most: 0, closed: 0 };
  const outcomes = await sideBySide([30, 1, 10, 2, 5], 2, () => ({
    async run(ms) {
      seen.most = Math.max(seen.most, ++seen.running);
      await sleep(ms);
      seen.running--;
      return `${ms} ms`;
    },
    close: async () => seen.closed++,
  }));
  expect(outcomes).toEqual(['30 ms', '1 ms', '10 ms', '2 ms', '5 ms']);
  expect(seen).toEqual({ running: 0, most: 2, closed: 2 });
});

test('after an error no job is begun, and every worker is closed', async () => {
  const seen = { begun: [], closed: 0 };
  const running = sideBySide(['slow', 'broken', 'late'], 2, () => ({
    async run(job) {
      seen.begun.push(job);
      if (job === 'broken') throw new Error('no browser');
      await sleep(10);
    },
    close: async () => seen.closed++,
  }));
  await expect(running).rejects.toThrow('no browser');
  expect(seen).toEqual({ begun: ['slow', 'broken'], closed: 2 });
});
