import { escapeMarkdown, plainLine } from '../base/escape.js';
import type { Diff, DiffFinding } from '../play/results/diff/Diff.js';
import { subjectTitle } from './explain.js';
import { fitMarkdown, ROOM_IN_COMMENT } from './fitMarkdown.js';
import type { DiffSection } from './html/ReportData.js';
import type { Terminal, Tone } from './Terminal.js';

const MOST_STEPS = 12;
const TONES: Readonly<Record<string, Tone>> = { New: 'red', Mended: 'green' };

export function diffHeadline(diff: Diff): string {
  const counts = [
    `${diff.new.length} new`,
    `${diff.mended.length} mended`,
    `${diff.unchanged.length} unchanged`,
    ...(diff.unchecked.length > 0 ? [`${diff.unchecked.length} not checked again`] : []),
    ...(diff.unjudged.length > 0 ? [`${diff.unjudged.length} not judged`] : []),
  ];
  return `${diff.subjects.map(subjectTitle).join(' → ')}: ${counts.join(', ')}`;
}

/** What every reporter tells, in lines that are safe to print. Empty sections are left out. */
export function diffSections(diff: Diff): DiffSection[] {
  const { gained, lost } = diff.capabilities;
  const plain = (title: string): DiffSection['items'][number] => ({
    title: plainLine(title),
    lines: [],
  });
  return [
    { heading: 'New', items: diff.new.map((each) => tell(each, true)) },
    { heading: 'Not judged', items: diff.unjudged.map(plain) },
    {
      heading: 'Areas that were judged, and are no longer',
      items: diff.lostAreas.map(({ area, reason }) => plain(`${area}: ${reason}`)),
    },
    { heading: 'Mended', items: diff.mended.map((each) => tell(each)) },
    { heading: 'Not checked again', items: diff.unchecked.map((each) => tell(each)) },
    { heading: 'Unchanged', items: diff.unchanged.map((each) => tell(each)) },
    {
      heading: 'Habits and policies',
      items: diff.habits.map(({ area, clause, from, to }) =>
        plain(`${area ? `${area}: ` : ''}${clause} was "${from}", and is "${to}"`),
      ),
    },
    {
      heading: 'Capabilities',
      items: [...gained.map((name) => `gained ${name}`), ...lost.map((name) => `lost ${name}`)].map(
        plain,
      ),
    },
  ].filter(({ items }) => items.length > 0);
}

function tell(finding: DiffFinding, inFull = false): DiffSection['items'][number] {
  const {
    clauses,
    message,
    minor,
    area,
    spoils,
    file,
    scenario,
    step,
    steps = [],
    threw,
  } = finding;
  const notes = [
    ...(minor ? ['minor'] : []),
    `${spoils} scenario${spoils === 1 ? '' : 's'}`,
    ...(finding.wasUnchecked ? ['the old run did not check this'] : []),
  ];
  const name = threw === undefined ? (clauses[0] ?? scenario) : 'threw';
  const words = area ? `${area}: ${message}` : message;
  const lines = [
    `${file}, ${scenario}, step ${step}`,
    ...(steps.length <= MOST_STEPS ? steps : []),
  ];
  return {
    title: plainLine(`${name}: ${words} (${notes.join('; ')})`),
    lines: inFull ? lines.map(plainLine) : [],
  };
}

export function printDiff(diff: Diff, terminal: Terminal): void {
  for (const { heading, items } of diffSections(diff)) {
    terminal.line(terminal.paint(TONES[heading] ?? 'bold', heading));
    for (const { title, lines } of items)
      terminal.line([`  ${title}`, ...lines.map((line) => `      ${line}`)].join('\n'));
    terminal.line();
  }
  terminal.line(terminal.paint(diff.ok ? 'green' : 'red', diffHeadline(diff)));
}

export function diffToMarkdown(diff: Diff): string {
  return fitMarkdown(
    [
      [`## scrollproof: ${escapeMarkdown(diffHeadline(diff))}`],
      ...diffSections(diff).flatMap(({ heading, items }) => [
        [`### ${heading}`],
        items.flatMap(({ title, lines }) => [
          `- ${escapeMarkdown(title)}`,
          // Indented, so that nothing in the text can end the block.
          ...(lines.length > 0 ? ['', ...lines.map((line) => `      ${line}`), ''] : []),
        ]),
      ]),
    ],
    ROOM_IN_COMMENT,
  );
}
