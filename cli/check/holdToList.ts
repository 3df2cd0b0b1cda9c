import { InputError } from '../../harness/base/errors/InputError.js';
import type { Result } from '../../harness/play/Result.js';
import { ExpectedFailures } from '../../harness/play/results/ExpectedFailures.js';
import type { RunFacts } from '../../harness/play/results/Report.js';
import { rules } from '../../specs/suite.js';
import { pagePrefix } from './areaIds.js';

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

/** `whole` has the pages of which every scenario is known, and the ids of those. */
export async function holdToList(
  list: ExpectedFailures | null,
  results: readonly Result[],
  flags: ListFlags,
  whole: { readonly pages: readonly string[]; readonly ids: readonly string[] } | undefined,
): Promise<{ results: readonly Result[]; facts: Pick<RunFacts, 'notices' | 'staleEntries'> }> {
  if (!list) return { results, facts: { notices: [] } };
  const stale = list
    .ids()
    .filter(
      (id) =>
        whole?.pages.some((page) => id.startsWith(pagePrefix(page))) && !whole.ids.includes(id),
    );
  if (flags.updateExpectedFailures) {
    await list.update(
      results.filter(({ status }) => status !== 'unsupported'),
      { supports: undefined, isBundled: () => true, stale },
    );
    return {
      results: results.map((result) =>
        result.status === 'failed' ? { ...result, listed: 'as-expected' } : result,
      ),
      facts: { notices: [] },
    };
  }
  const notices = stale.map(
    (id) =>
      `${flags.expectedFailures} lists ${id}, whose area is gone; --update-expected-failures rewrites the list.`,
  );
  return {
    results: results.map((result) => list.judge(result, { header: {} })),
    facts: { notices, ...(stale.length > 0 && { staleEntries: stale }) },
  };
}
