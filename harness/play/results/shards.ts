import { crc32 } from 'node:zlib';
import { InputError } from '../../base/errors/InputError.js';
import type { Scenario } from '../../scenario/Scenario.js';
import { factsOf, joinParts, splitParts } from './parts.js';
import type { Part } from './parts.js';
import { buildReport } from './Report.js';
import type { Report, Shard } from './Report.js';

export function parseShard(text: string): Pick<Shard, 'index' | 'count'> {
  const [index = 0, count = 0] = /^(\d{1,5})\/(\d{1,5})$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index < 1 || index > count)
    throw new InputError(`--shard takes i/n with i from 1 to n, as in 2/4, not "${text}".`);
  return { index, count };
}

/** Deals the items out in turn. */
export function takeShard<T>(
  items: readonly T[],
  { index, count }: Pick<Shard, 'index' | 'count'>,
): T[] {
  return items.filter((_, at) => at % count === index - 1);
}

/** Shards of different checkouts, or with different filters, get different digests. */
export function digestOf(scenarios: readonly Scenario[]): string {
  let digest = 0;
  for (const { header, steps } of scenarios) {
    digest = crc32(JSON.stringify(header), digest);
    for (const step of steps) digest = crc32(JSON.stringify(step), digest);
  }
  return digest.toString(16).padStart(8, '0');
}

export interface ShardFile {
  readonly file: string;
  readonly report: Report;
}

/** Gives the report that one unsharded run would have. Refuses anything but one whole set. */
export function mergeShards(files: readonly ShardFile[]): Report {
  const byIndex = new Map<number, ShardFile>();
  const parts: Part[] = [];
  const [first] = files;
  const expected = first?.report.shard;
  for (const each of files) {
    const { shard, results, subject, notPlayed } = each.report;
    const refuse = (reason: string): InputError => new InputError(reason, { file: each.file });
    if (!shard || !expected) throw refuse('this report was not made with --shard.');
    if (
      shard.count !== expected.count ||
      shard.total !== expected.total ||
      shard.selection !== expected.selection
    ) {
      throw refuse(
        `it is a shard of another run than ${first.file}: the scenarios or the number of shards differ.`,
      );
    }
    const known = files.find(({ report }) => report.subject.version !== undefined) ?? each;
    if (
      subject.version !== undefined &&
      JSON.stringify(subject) !== JSON.stringify(known.report.subject)
    ) {
      throw refuse(`its subject differs from that of ${known.file}.`);
    }
    const twin = byIndex.get(shard.index);
    if (twin)
      throw refuse(
        `shard ${shard.index}/${shard.count} is given twice; ${twin.file} is the other.`,
      );
    const due = Math.ceil((shard.total - shard.index + 1) / shard.count);
    const own = shard.jobs && splitParts(each.report, shard.jobs);
    const given = shard.jobs ? (own?.length ?? 0) : results.length;
    if (given !== due || notPlayed || shard.index > shard.count) {
      throw refuse(
        `shard ${shard.index}/${shard.count} is cut off: it has ${given} of its ${due} ${shard.jobs ? 'jobs' : 'results'}.`,
      );
    }
    shard.jobs?.forEach(({ at }, index) => (parts[at] = own?.[index] as Part));
    byIndex.set(shard.index, each);
  }
  if (!first || !expected) throw new InputError('there are no reports to merge.');
  const shards = Array.from({ length: expected.count }, (_, at) => {
    const found = byIndex.get(at + 1);
    if (!found) throw new InputError(`shard ${at + 1}/${expected.count} is missing.`);
    return found.report;
  });
  const results = Array.from(
    { length: expected.total },
    (_, at) => shards[at % shards.length]?.results[Math.floor(at / shards.length)] ?? [],
  ).flat();
  const clauses = new Map(shards.flatMap((report) => Object.entries(report.clauses)));
  const { subject, unusedGoldens, notices, staleEntries, found } =
    shards.find((report) => report.subject.version !== undefined) ?? first.report;
  if (expected.jobs) {
    const whole = joinParts(parts);
    return buildReport({ subject, unusedGoldens, ...factsOf(whole) }, whole.results, (id) =>
      clauses.get(id),
    );
  }
  const unjudged = [...new Set(shards.flatMap((report) => report.unjudged ?? []))];
  return buildReport(
    {
      subject,
      unusedGoldens,
      ...(found && { found }),
      notices,
      ...(staleEntries && { staleEntries }),
      ...(unjudged.length > 0 && { unjudged }),
    },
    results,
    (id) => clauses.get(id),
  );
}
