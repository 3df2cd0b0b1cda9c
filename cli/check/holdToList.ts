import { InputError } from '../../harness/base/errors/InputError.js';
import type { Result } from '../../harness/play/Result.js';
import {
  EDITION_OF_WITNESSES,
  ExpectedFailures,
} from '../../harness/play/results/ExpectedFailures.js';
import type { Part } from '../../harness/play/results/parts.js';
import { rules } from '../../specs/suite.js';
import { pagePrefix } from './areaIds.js';
import type { Job } from './planJobs.js';
import type { JobOutcome } from './runJobs.js';

interface ListFlags {
  readonly expectedFailures?: string;
  readonly updateExpectedFailures?: boolean;
}

export function readList({
  expectedFailures: file,
  updateExpectedFailures,
}: ListFlags): ExpectedFailures | null {
  if (file !== undefined)
    return ExpectedFailures[updateExpectedFailures ? 'readIfThere' : 'read'](file, rules);
  if (updateExpectedFailures)
    throw new InputError('--update-expected-failures needs --expected-failures FILE.');
  return null;
}

/** With `isWhole`, every scenario of each page was asked for, so an entry for that page with no result is stale. */
export async function holdToList(
  list: ExpectedFailures | null,
  outcomes: readonly JobOutcome[],
  flags: ListFlags,
  isWhole: boolean,
): Promise<Part[]> {
  // An older file lists parts of widgets, and scenarios that are no longer played unless asked for.
  const isOlder = list !== null && list.edition < EDITION_OF_WITNESSES;
  // It was written when ids were made of the whole address, but for a local port.
  const listedPrefix = (job: Job): string => (isOlder ? pagePrefix(job.page) : job.prefix);
  const listedId = (job: Job, id: string): string =>
    listedPrefix(job) + id.slice(job.prefix.length);
  const played = new Set(outcomes.flatMap(({ results }) => results.map(({ id }) => id)));
  const staleOf = ({ job, unjudged }: JobOutcome): string[] =>
    list && isWhole && unjudged.length === 0
      ? list.ids().filter((id) => id.startsWith(listedPrefix(job)) && !played.has(id))
      : [];
  if (list && flags.updateExpectedFailures) {
    const results = outcomes.flatMap((outcome) => outcome.results);
    await list.update(
      results.filter(({ status }) => status !== 'unsupported'),
      { supports: undefined, isBundled: () => true, stale: outcomes.flatMap(staleOf) },
    );
  }
  const judge = (job: Job, result: Result): Result => {
    if (flags.updateExpectedFailures)
      return result.status === 'failed' ? { ...result, listed: 'as-expected' } : result;
    const asListed = { ...result, id: listedId(job, result.id) };
    return { ...(list?.judge(asListed, { header: {} }) ?? result), id: result.id };
  };
  return outcomes.map((outcome) => {
    const { job, results, unjudged, unjudgedAreas, notices } = outcome;
    const gone =
      flags.updateExpectedFailures || listedPrefix(job) !== job.prefix ? [] : staleOf(outcome);
    const ofGone = gone.map(
      (id) =>
        `${flags.expectedFailures} lists ${id}, which is no longer played; --update-expected-failures rewrites the list.`,
    );
    return {
      ...outcome,
      results: results.map((result) => judge(job, result)),
      staleEntries: isOlder ? [] : gone,
      // What a newer rule finds leaves an older file green.
      unjudged: [...unjudged, ...(isOlder ? [] : unjudgedAreas)],
      notices: [...notices, ...(isOlder ? unjudgedAreas : []), ...ofGone],
    };
  });
}
