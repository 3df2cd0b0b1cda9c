import { escapeMarkdown, plainLine } from '../../base/escape.js';
import { abbreviate, showValue } from '../../base/values/showValue.js';
import { VERSION } from '../../base/version.js';
import type { Cause } from '../../play/results/findCauses.js';
import type { Report } from '../../play/results/Report.js';
import { withoutObject } from '../../play/results/withoutObject.js';
import { subjectTitle } from '../explain.js';

const MOST_STEPS = 40;

export interface Evidence {
  /** In words, up to the one that fails. */
  readonly steps: readonly string[];
  /** The names of files beside the report, by their captions. */
  readonly pictures: ReadonlyMap<string, string>;
}

/** One finding, for a maintainer who does not have scrollproof. */
export function toBugReport(
  { result, failure, minor }: Cause,
  report: Report,
  { steps, pictures }: Evidence,
): string {
  const { subject, clauses } = report;
  const { area } = result;
  const isLaw = failure.kind === 'law';
  const message = withoutObject(failure);
  const rules = failure.clauses.flatMap((id) => clauses[id]?.sentence ?? []);
  const value = (label: string, shown: unknown): string[] =>
    shown === undefined
      ? []
      : [`${label}:`, `    ${plainLine(abbreviate(showValue(shown), 1200))}`];
  const left = steps.length - MOST_STEPS;
  const told =
    left > 0
      ? [
          ...steps.slice(0, 10),
          `… ${left} more steps, which are in ${result.file} …`,
          ...steps.slice(10 - MOST_STEPS),
        ]
      : steps;
  const unit = subject.metrics?.unit === 'cell' ? 'cells' : 'pixels';
  const blocks = [
    `# ${escapeMarkdown(abbreviate(message.charAt(0).toUpperCase() + message.slice(1), 160))}`,
    escapeMarkdown(
      `In ${area ? `${area.selector} on ${area.page}, ${subject.version ?? 'in a browser'}` : subjectTitle(subject)}.${minor ? ' This is minor.' : ''}`,
    ),
    '## Steps',
    `Lengths are in ${unit}.`,
    told.map((step, at) => `${at + 1}. ${escapeMarkdown(step)}`).join('\n'),
    '## Expected',
    ...(failure.threw === undefined ? rules.map(escapeMarkdown) : ['No error.']),
    ...value('Here', failure.expected),
    '## Actual',
    `${escapeMarkdown(message.charAt(0).toUpperCase() + message.slice(1))}.`,
    ...value(
      isLaw ? 'The state then, with rectangles as x, y, width and height' : 'Here',
      failure.actual,
    ),
    ...[...pictures].map(([caption, file]) => `![${caption}](${encodeURI(file)})`),
    `Found by scrollproof ${VERSION} on ${process.platform}: ${escapeMarkdown([...failure.clauses, result.name].join('; '))}.`,
  ];
  return `${blocks.join('\n\n')}\n`;
}
