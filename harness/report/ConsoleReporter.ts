import { isUnexpected, nothingWasChecked } from '../play/results/Report.js';
import type { Report } from '../play/results/Report.js';
import type { Result } from '../play/Result.js';
import { plainLine, shellWord } from '../base/escape.js';
import { explain, subjectTitle, summaryLine } from './explain.js';
import type { Terminal, Tone } from './Terminal.js';

const REDRAW_MS = 80;
const BAR_CELLS = 24;

export class ConsoleReporter {
  private done = 0;
  private lastDrawn = 0;

  constructor(
    private readonly terminal: Terminal,
    private readonly total: number,
    /** With these, each failure ends with the command that replays it. */
    private readonly subjectFlags?: readonly string[],
  ) {}

  /** A line each in a pipe, but for the unsupported, which the end sums up. A terminal gets a bar. */
  result(result: Result): void {
    const { terminal } = this;
    this.done++;
    if (isUnexpected(result) || (!terminal.isInteractive && result.status !== 'unsupported'))
      terminal.line(this.title(result));
    if (Date.now() - this.lastDrawn < REDRAW_MS) return;
    this.lastDrawn = Date.now();
    const bar = '█'.repeat(Math.round((BAR_CELLS * this.done) / this.total)).padEnd(BAR_CELLS, '░');
    terminal.progress(`${bar} ${this.done}/${this.total} ${plainLine(result.file)}`);
  }

  end(report: Report): void {
    const { terminal } = this;
    const { results } = report;
    for (const result of results.filter(
      (each) => isUnexpected(each) || each.status === 'differed',
    )) {
      const replay = [
        'npx',
        'scrollproof',
        'replay',
        result.file,
        '--id',
        result.id,
        ...(this.subjectFlags ?? []),
      ];
      const hint =
        this.subjectFlags && (result.failures.length > 0 || result.stoppedAt)
          ? [`  replay:   ${replay.map(shellWord).join(' ')}`]
          : [];
      this.section(this.title(result), [...explain(result, report.clauses), ...hint]);
    }
    const policies = new Set(
      results.flatMap((each) =>
        Object.entries(each.policies ?? {}).map((entry) => entry.join(': ')),
      ),
    );
    if (report.subject.heldTo !== 'platform')
      this.section('Policies, where toolkits may differ:', [...policies]);
    this.section('Unsupported:', countReasons(results));
    this.section(
      'Goldens written:',
      results.flatMap((result) => result.updatedGoldens ?? []),
    );
    this.section('Goldens that no scenario uses (--prune removes them):', report.unusedGoldens);
    this.section('Note:', report.notices);
    terminal.line();
    if (nothingWasChecked(results) && !report.shard)
      terminal.line('Nothing was checked: the subject supports none of these scenarios.');
    terminal.line(
      `${subjectTitle(report.subject)}: ${terminal.paint(report.ok ? 'green' : 'red', summaryLine(report))}`,
    );
  }

  private section(title: string, lines: readonly string[]): void {
    if (lines.length === 0) return;
    this.terminal.line();
    this.terminal.line(title);
    for (const line of lines) this.terminal.line(`  ${plainLine(line)}`);
  }

  private title(result: Result): string {
    const calm: Tone = result.status === 'passed' ? 'green' : 'yellow';
    const word = this.terminal.paint(isUnexpected(result) ? 'red' : calm, result.status.padEnd(8));
    const listing = { 'as-expected': ' (as expected)', unexpected: ' (not as listed)', none: '' }[
      result.listed ?? 'none'
    ];
    return `${word} ${plainLine(result.name)}${listing}`;
  }
}

function countReasons(results: readonly Result[]): string[] {
  const counts = new Map<string, number>();
  for (const { status, reason = '' } of results) {
    const key = reason.startsWith('needs the kind ')
      ? 'needs a kind that the subject does not offer'
      : reason;
    if (status === 'unsupported') counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return [...counts]
    .toSorted((a, b) => b[1] - a[1])
    .map(([reason, count]) => `${String(count).padStart(4)} ${reason}`);
}
