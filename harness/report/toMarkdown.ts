import { escapeMarkdown } from '../base/escape.js';
import type { Report } from '../play/results/Report.js';
import { subjectTitle, summaryLine } from './explain.js';
import { fitMarkdown } from './fitMarkdown.js';
import { tellFindings } from './tellFindings.js';

const MAX_DETAILED = 100;

export function markdownTable(
  head: readonly string[],
  rows: readonly (readonly string[])[],
): string[] {
  return [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
}

function section(heading: string, lines: readonly string[] = []): string[][] {
  if (lines.length === 0) return [];
  return [[`### ${heading}`], lines.map((line) => `- ${escapeMarkdown(line)}`)];
}

export function toMarkdown(report: Report): string {
  const findings = tellFindings(report, { verbose: true });
  const policies = new Map(
    report.results.flatMap((result) => Object.entries(result.policies ?? {})),
  );
  const more = findings.length - MAX_DETAILED;
  const blocks = [
    [
      `## scrollproof on ${escapeMarkdown(subjectTitle(report.subject))}: ${report.ok ? 'as expected' : 'not as expected'}`,
    ],
    [summaryLine(report)],
    ...section('Not judged', report.unjudged),
    ...findings.slice(0, MAX_DETAILED).flatMap(({ label, title, lines }) => [
      [`### ${label}: ${escapeMarkdown(title)}`],
      // Indented, so that nothing in the text can end the block.
      lines.map((line) => `    ${line}`),
    ]),
    more > 0 ? [`… and ${more} more.`] : [],
    ...section('Undecided', report.undecided),
    ...section('Notes', report.found && report.notices),
    policies.size > 0
      ? markdownTable(
          ['Policy', 'Choice'],
          [...policies].map((row) => row.map(escapeMarkdown)),
        )
      : [],
  ];
  return fitMarkdown(blocks);
}
