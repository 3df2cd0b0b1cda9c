import { isUnexpected } from '../play/results/Report.js';
import type { Report } from '../play/results/Report.js';
import type { Result } from '../play/Result.js';
import { plainLine } from '../base/escape.js';
import { explain, headline, summaryLine } from './explain.js';

export function toTap(report: Report): string {
  const points = report.results.flatMap((result, index) => {
    const title = `${index + 1} - ${escapeTap(result.name)}`;
    if (isUnexpected(result)) return [`not ok ${title}`, ...diagnostics(result, report)];
    if (result.status === 'passed') return [`ok ${title}`];
    if (result.listed) return [`not ok ${title} # TODO an expected failure`];
    return [`ok ${title} # SKIP ${result.status}: ${escapeTap(headline(result))}`];
  });
  return [
    'TAP version 14',
    `1..${report.results.length}`,
    ...points,
    `# ${summaryLine(report)}`,
    '',
  ].join('\n');
}

function diagnostics(result: Result, report: Report): string[] {
  const details = explain(result, report.clauses).map((line) => `    - ${JSON.stringify(line)}`);
  return [
    '  ---',
    `  status: ${result.status}`,
    `  message: ${JSON.stringify(headline(result))}`,
    '  details:',
    ...details,
    '  ...',
  ];
}

/** An unescaped "#" in a name could turn a failure into a TODO. */
function escapeTap(text: string): string {
  return plainLine(text).replace(/[\\#]/g, '\\$&');
}
