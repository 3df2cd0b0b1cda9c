import { describePlace } from '../base/errors/InputError.js';
import type { Cell, Matrix } from '../play/results/buildMatrix.js';
import { cellText } from './cellText.js';
import { escapeMarkdown, plainLine } from '../base/escape.js';
import { subjectTitle } from './explain.js';
import { fitMarkdown } from './fitMarkdown.js';
import type { Terminal, Tone } from './Terminal.js';
import { markdownTable } from './toMarkdown.js';

const TONES: Record<Cell['status'], Tone> = {
  passed: 'green',
  failed: 'red',
  errored: 'red',
  unsupported: 'dim',
  differed: 'yellow',
};
const LEGEND =
  '"-": unsupported. "pass*": passed what it supports of the clause. Other words name a permitted policy.';

export function printMatrix(matrix: Matrix, terminal: Terminal): void {
  const head = ['clause', ...matrix.subjects.map(subjectTitle)];
  const rows = matrix.rows.map(({ clause, cells }) =>
    [clause, ...cells.map(cellText)].map(plainLine),
  );
  const widths = head.map((title, at) =>
    rows.reduce((width, row) => Math.max(width, row[at]?.length ?? 0), title.length),
  );
  const pad = (text: string, at: number): string =>
    at === widths.length - 1 ? text : text.padEnd(widths[at] ?? 0);
  terminal.line(terminal.paint('bold', head.map(pad).join('  ')));
  rows.forEach((row, index) => {
    const painted = row.map(pad).map((text, at) => {
      const cell = matrix.rows[index]?.cells[at - 1];
      return cell ? terminal.paint(TONES[cell.status], text) : text;
    });
    terminal.line(painted.join('  '));
  });
  terminal.line(`\n${LEGEND}`);
  for (const { title, divergences } of divergencesBySubject(matrix)) {
    terminal.line(`\n${terminal.paint('bold', title)}`);
    for (const [clause, where, message] of divergences)
      terminal.line(`  ${plainLine(`${clause}: ${message}`)}\n    ${plainLine(where)}`);
  }
}

export function matrixToMarkdown(matrix: Matrix): string {
  const table = markdownTable(
    ['Clause', ...matrix.subjects.map((each) => escapeMarkdown(subjectTitle(each)))],
    matrix.rows.map(({ clause, cells }) => [
      escapeMarkdown(clause),
      ...cells.map((cell) =>
        cell.status === 'failed' ? '**FAIL**' : escapeMarkdown(cellText(cell)),
      ),
    ]),
  );
  const details = divergencesBySubject(matrix).flatMap(({ title, divergences }) => [
    '',
    `### ${escapeMarkdown(title)}`,
    ...(divergences.length === 0
      ? []
      : [
          '',
          ...markdownTable(
            ['Clause', 'First diverging step', 'What happened'],
            divergences.map((row) => row.map(escapeMarkdown)),
          ),
        ]),
  ]);
  return fitMarkdown([table, [escapeMarkdown(LEGEND), ...details]]);
}

function divergencesBySubject({
  subjects,
  rows,
}: Matrix): { title: string; divergences: [string, string, string][] }[] {
  return subjects.map((subject, column) => ({
    title: `${subjectTitle(subject)}: ${Object.entries(subject.summary)
      .map(([status, count]) => `${count} ${status}`)
      .join(', ')}`,
    divergences: rows.flatMap(({ clause, cells }): [string, string, string][] => {
      const at = cells[column]?.divergence;
      if (!at) return [];
      return [
        [
          clause,
          describePlace(at) + (at.step ? `, step ${at.step}: ${at.stepText}` : ''),
          at.message,
        ],
      ];
    }),
  }));
}
