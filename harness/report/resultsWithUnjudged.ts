import type { Result } from '../play/Result.js';
import type { Report } from '../play/results/Report.js';

/** For a format that knows only tests: what was not judged becomes one that errored. */
export function resultsWithUnjudged({ results, unjudged = [] }: Report): Result[] {
  const errors = unjudged.map((line, at): Result => {
    const [page = ''] = line.split(': ');
    return {
      id: `not-judged-${at + 1}`,
      name: `${page} is judged`,
      file: page,
      covers: [],
      status: 'errored',
      failures: [],
      reason: line,
    };
  });
  return [...results, ...errors];
}
