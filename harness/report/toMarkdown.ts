import { isUnexpected } from '../play/results/Report.js';
import type { Report } from '../play/results/Report.js';
import { escapeMarkdown } from '../base/escape.js';
import { explain, subjectTitle, summaryLine } from './explain.js';

/** A GitHub job summary may be 1 MiB at most. */
const MAX_DETAILED = 100;

export function markdownTable(
  head: readonly string[],
  rows: readonly (readonly string[])[],
): string[] {
  return [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
}

export function toMarkdown(report: Report): string {
  const unexpected = report.results.filter(isUnexpected);
  const policies = new Map(
    report.results.flatMap((result) => Object.entries(result.policies ?? {})),
  );
  const more = unexpected.length - MAX_DETAILED;
  const blocks = [
    [
      `## scrollproof on ${escapeMarkdown(subjectTitle(report.subject))}: ${report.ok ? 'as expected' : 'not as expected'}`,
    ],
    [summaryLine(report)],
    ...unexpected.slice(0, MAX_DETAILED).flatMap((result) => [
      [`### ${result.status}: ${escapeMarkdown(result.name)}`],
      // Indented, so that nothing in the text can end the block.
      explain(result, report.clauses).map((line) => `    ${line}`),
    ]),
    more > 0 ? [`… and ${more} more.`] : [],
    policies.size > 0
      ? markdownTable(
          ['Policy', 'Choice'],
          [...policies].map((row) => row.map(escapeMarkdown)),
        )
      : [],
  ];
  return `${blocks
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n')}\n`;
}
