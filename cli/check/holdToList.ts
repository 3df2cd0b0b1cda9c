import { InputError } from '../../harness/base/errors/InputError.js';
import type { Result } from '../../harness/play/Result.js';
import {
  EDITION_OF_WITNESSES,
  ExpectedFailures,
} from '../../harness/play/results/ExpectedFailures.js';
import type { Part } from '../../harness/play/results/parts.js';
import { rules } from '../../specs/suite.js';
import { pagePrefix } from './areaIds.js';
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
  const played = new Set(outcomes.flatMap(({ results }) => results.map(({ id }) => id)));
  const staleOf = ({ job, unjudged }: JobOutcome): string[] =>
    list && isWhole && unjudged.length === 0
      ? list.ids().filter((id) => id.startsWith(pagePrefix(job.page)) && !played.has(id))
      : [];
  if (list && flags.updateExpectedFailures) {
    const results = outcomes.flatMap((outcome) => outcome.results);
    await list.update(
      results.filter(({ status }) => status !== 'unsupported'),
      { supports: undefined, isBundled: () => true, stale: outcomes.flatMap(staleOf) },
    );
  }
  const judge = (result: Result): Result => {
    if (!flags.updateExpectedFailures) return list?.judge(result, { header: {} }) ?? result;
    return result.status === 'failed' ? { ...result, listed: 'as-expected' } : result;
  };
  return outcomes.map((outcome) => {
    const gone = flags.updateExpectedFailures ? [] : staleOf(outcome);
    // An older file lists parts of widgets, and scenarios that are no longer played unless asked for.
    const staleEntries = list && list.edition < EDITION_OF_WITNESSES ? [] : gone;
    const notices = gone.map(
      (id) =>
        `${flags.expectedFailures} lists ${id}, which is no longer played; --update-expected-failures rewrites the list.`,
    );
    return { ...outcome, results: outcome.results.map(judge), staleEntries, notices };
  });
}
