import { isUnexpected } from '../play/results/Report.js';
import type { Report } from '../play/results/Report.js';
import type { Result } from '../play/Result.js';
import { plainLine } from '../base/escape.js';
import { explain, headline, summaryLine } from './explain.js';
import { resultsWithUnjudged } from './resultsWithUnjudged.js';

export function toTap(report: Report): string {
  const results = resultsWithUnjudged(report);
  const points = results.flatMap((result, index) => {
    const title = `${index + 1} - ${escapeTap(result.name)}`;
    if (isUnexpected(result)) return [`not ok ${title}`, ...diagnostics(result, report)];
    if (result.status === 'passed') return [`ok ${title}`];
    if (result.listed) return [`not ok ${title} # TODO an expected failure`];
    return [`ok ${title} # SKIP ${result.status}: ${escapeTap(headline(result))}`];
  });
  return [
    // Perl's prove refuses 14, and readers of 14 take 13.
    'TAP version 13',
    `1..${results.length}`,
    ...points,
    `# ${summaryLine(report)}`,
    '',
  ].join('\n');
}

function diagnostics(result: Result, report: Report): string[] {
  const details = explain(result, report.clauses).map((line) => `    - ${yamlString(line)}`);
  return [
    '  ---',
    `  status: ${result.status}`,
    `  message: ${yamlString(headline(result))}`,
    ...(details.length > 0 ? ['  details:', ...details] : []),
    '  ...',
  ];
}

/** prove reads only a part of YAML, and takes an item whose first word ends in a colon for a mapping. */
function yamlString(text: string): string {
  return JSON.stringify(text).replace(/^\S+\s*:(?=\s)/, (start) => start.replaceAll(':', '\\x3a'));
}

/** An unescaped "#" in a name could turn a failure into a TODO. */
function escapeTap(text: string): string {
  return plainLine(text).replace(/[\\#]/g, '\\$&');
}
