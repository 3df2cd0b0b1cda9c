import { join } from 'node:path';
import { InputError } from '../../harness/base/errors/InputError.js';
import { suggest } from '../../harness/base/errors/suggest.js';
import { withoutLogCommands } from '../../harness/base/escape.js';
import { writeAtomically } from '../../harness/base/files/writeAtomically.js';
import type { Result } from '../../harness/play/Result.js';
import type { Report } from '../../harness/play/results/Report.js';
import { ConsoleReporter } from '../../harness/report/ConsoleReporter.js';
import { fitAfterEarlierSummary } from '../../harness/report/fitMarkdown.js';
import { toBadge } from '../../harness/report/handOn/toBadge.js';
import type { TellOptions } from '../../harness/report/tellFindings.js';
import { toGithub } from '../../harness/report/toGithub.js';
import { toJunit } from '../../harness/report/toJunit.js';
import { toMarkdown } from '../../harness/report/toMarkdown.js';
import { toTap } from '../../harness/report/toTap.js';
import type { Scenario } from '../../harness/scenario/Scenario.js';
import { DEFAULT_OUTPUT } from '../options.js';
import { terminal } from '../terminal.js';
import type { ReportedRun } from './htmlReport.js';

export interface Destination {
  readonly name: string;
  /** Standard output when absent. */
  readonly file?: string;
}

const FORMATS: Readonly<Record<string, (report: Report) => string>> = {
  json: toJsonText,
  junit: toJunit,
  tap: toTap,
  github: toGithub,
  markdown: toMarkdown,
  badge: toBadge,
};

/** These never go to standard output. */
const USUAL_PATHS: Readonly<Record<string, string>> = {
  html: 'report.html',
  badge: 'badge.svg',
  findings: 'findings',
};

/** These two are lines in a log, and can share it. Any other document has standard output to itself. */
const LOG_LINES = ['console', 'github'];

export function toJsonText(value: unknown): string {
  return `${withoutLogCommands(JSON.stringify(value, null, 2))}\n`;
}

/** The console is added unless a document takes standard output. */
export function parseDestinations(
  specs: readonly string[],
  names: readonly string[],
  outputFolder = DEFAULT_OUTPUT,
): Destination[] {
  const destinations = specs.map((spec): Destination => {
    const [, name = '', file] = /^([^=]*)(?:=(.*))?$/s.exec(spec) ?? [];
    if (!names.includes(name))
      throw new InputError(`unknown reporter "${name}".${suggest(name, names)}`);
    if (file === '' || (file && name === 'console'))
      throw new InputError(
        `--reporter ${spec}: ${file ? 'the console takes no file' : 'the file is missing'}.`,
      );
    const usual = USUAL_PATHS[name];
    return { name, file: file ?? (usual && join(outputFolder, usual)) };
  });
  const onStdout = destinations.filter(({ file }) => file === undefined).map(({ name }) => name);
  if (onStdout.every((name) => LOG_LINES.includes(name)))
    return [{ name: 'console' }, ...destinations.filter(({ name }) => name !== 'console')];
  if (onStdout.length === 1) return destinations;
  throw new InputError(
    `${onStdout.join(' and ')} cannot share standard output; send one to a file, as in --reporter ${onStdout.find((name) => name !== 'console')}=FILE.`,
  );
}

export function deliver({ name, file }: Destination, whole: string): void {
  const text = name === 'markdown' ? fitAfterEarlierSummary(whole, file) : whole;
  if (file === undefined) process.stdout.write(text);
  else writeAtomically(file, text);
  if (name === 'html') process.stderr.write(`The report is in ${file}\n`);
}

/** The reporters of one run. */
export class Reporters {
  private readonly destinations: Destination[];
  private readonly console: ConsoleReporter | null;

  constructor(
    specs: readonly string[] | undefined,
    total: number,
    outputFolder?: string,
    options?: TellOptions,
  ) {
    this.destinations = parseDestinations(
      specs ?? [],
      ['console', ...Object.keys(FORMATS), 'html', 'findings'],
      outputFolder,
    );
    this.console = this.destinations.some(({ name }) => name === 'console')
      ? new ConsoleReporter(terminal, total, options)
      : null;
  }

  result(result: Result): void {
    this.console?.result(result);
  }

  /** With `settings` and `scenarios`, failures are played again for their pictures. */
  async end(run: ReportedRun, scenarios: readonly Scenario[] = []): Promise<void> {
    this.console?.end(run.report);
    await this.writeDocuments(run, scenarios);
  }

  /** All but the console. */
  async writeDocuments(run: ReportedRun, scenarios: readonly Scenario[] = []): Promise<void> {
    for (const destination of this.destinations) {
      const { name, file = '' } = destination;
      if (name === 'findings')
        await (await import('./writeFindings.js')).writeFindings(file, run, scenarios);
      const text =
        name === 'html'
          ? await (await import('./htmlReport.js')).htmlReport([run], scenarios)
          : FORMATS[name]?.(run.report);
      if (text !== undefined) deliver(destination, text);
    }
  }
}
