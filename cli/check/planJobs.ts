import { crc32 } from 'node:zlib';
import type { Pair } from '../../harness/browser/geometry.js';
import type { Shard } from '../../harness/play/results/Report.js';
import { takeShard } from '../../harness/play/results/shards.js';
import { pagePrefixes } from './areaIds.js';

/** One page, in one window and one state. It gets a tab of its own. */
export interface Job {
  /** The same on every machine, also where a local server has another port. */
  readonly id: string;
  /** Its place in the report. */
  readonly at: number;
  readonly page: string;
  /** What the ids of its results start with. */
  readonly prefix: string;
  readonly window: Pair;
  /** What is done to the page before it is judged. Today it is judged as it loads. */
  readonly state: 'loaded';
}

export function planJobs(pages: readonly string[], windows: readonly Pair[]): Job[] {
  return [...pagePrefixes([...new Set(pages)])]
    .flatMap(([page, prefix]) =>
      windows.map((window) => ({ page, prefix, window, state: 'loaded' as const })),
    )
    .map((job, at) => ({
      id: `${job.prefix}${job.window.join('x')}.${job.state}`,
      at,
      ...job,
    }));
}

/** They are dealt out in the order of their ids, so that shards are of a size, however the pages were listed. */
export function jobsOfShard(jobs: readonly Job[], shard: Pick<Shard, 'index' | 'count'>): Job[] {
  const byId = jobs.toSorted((a, b) => Number(a.id > b.id) - Number(a.id < b.id));
  return takeShard(byId, shard).toSorted((a, b) => a.at - b.at);
}

/** Shards of other pages, or with other `choices`, get other digests. */
export function digestOfJobs(jobs: readonly Job[], choices: unknown): string {
  return crc32(JSON.stringify([jobs.map(({ id }) => id), choices]))
    .toString(16)
    .padStart(8, '0');
}
