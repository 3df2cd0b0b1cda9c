import { plainLine } from '../base/escape.js';
import type { Result } from '../play/Result.js';
import { isUnexpected, nothingWasChecked } from '../play/results/Report.js';
import type { Report } from '../play/results/Report.js';
import { subjectTitle, summaryLine } from './explain.js';
import { tellFindings } from './tellFindings.js';
import type { TellOptions } from './tellFindings.js';
import type { Terminal, Tone } from './Terminal.js';

const REDRAW_MS = 80;
const BAR_CELLS = 24;
const PACKED_WIDTH = 140;
const PACKED_LINES = 4;
const FAILING = ['failed', 'errored', 'not as listed'];

export class ConsoleReporter {
  private done = 0;
  private lastDrawn = 0;

  constructor(
    private readonly terminal: Terminal,
    private readonly total: number,
    private readonly options: TellOptions = {},
  ) {}

  /** A terminal gets a bar. Only `verbose` gives a line for each scenario. */
  result(result: Result): void {
    const { terminal } = this;
    this.done++;
    if (this.options.verbose) terminal.line(this.title(result));
    if (this.total === 0 || Date.now() - this.lastDrawn < REDRAW_MS) return;
    this.lastDrawn = Date.now();
    const bar = '█'.repeat(Math.round((BAR_CELLS * this.done) / this.total)).padEnd(BAR_CELLS, '░');
    terminal.progress(`${bar} ${this.done}/${this.total} ${plainLine(result.file)}`);
  }

  end(report: Report): void {
    const { terminal } = this;
    const { results } = report;
    this.section('Found:', report.found ?? []);
    for (const { label, title, lines } of tellFindings(report, this.options))
      this.section(
        `${terminal.paint(FAILING.includes(label) ? 'red' : 'yellow', label.padEnd(8))} ${title}`,
        lines,
      );
    const policies = new Map(results.flatMap((each) => Object.entries(each.policies ?? {})));
    if (report.subject.heldTo !== 'platform')
      this.section(
        'Policies, where toolkits may differ:',
        this.pack([...policies].map((entry) => entry.join(': '))),
      );
    this.section('Unsupported:', this.pack(countReasons(results)));
    this.section(
      'Goldens written:',
      results.flatMap((result) => result.updatedGoldens ?? []),
    );
    this.section('Goldens that no scenario uses (--prune removes them):', report.unusedGoldens);
    this.section(
      'Undecided (suspected, but not shown again by real input on a fresh load):',
      report.undecided ?? [],
    );
    this.section('Note:', report.notices);
    this.section('Not judged:', report.unjudged ?? []);
    terminal.line();
    if (nothingWasChecked(results) && !report.shard)
      terminal.line('Nothing was checked: the subject supports none of these scenarios.');
    terminal.line(
      `${subjectTitle(report.subject)}: ${terminal.paint(report.ok ? 'green' : 'red', summaryLine(report))}`,
    );
  }

  /** Several to a line, and only a few lines, unless `verbose`. */
  private pack(items: readonly string[]): string[] {
    if (this.options.verbose) return [...items];
    const lines: string[] = [];
    for (const item of items) {
      const last = lines.at(-1);
      if (last !== undefined && last.length + item.length < PACKED_WIDTH)
        lines[lines.length - 1] = `${last}; ${item}`;
      else lines.push(item);
    }
    return lines.length > PACKED_LINES
      ? [...lines.slice(0, PACKED_LINES - 1), '… (--verbose lists all)']
      : lines;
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
  return [...counts].toSorted((a, b) => b[1] - a[1]).map(([reason, count]) => `${count} ${reason}`);
}
