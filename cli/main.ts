import { InputError } from '../harness/base/errors/InputError.js';
import { codeOf, messageOf } from '../harness/base/errors/messageOf.js';
import { plainLine } from '../harness/base/escape.js';
import { SubjectError } from '../harness/subjects/Subject.js';
import { run } from './commands/run.js';
import { parseQuickly } from './parseQuickly.js';
import { keepStdoutForReports } from './terminal.js';

async function main(argv: readonly string[]): Promise<number> {
  const [name, ...rest] = argv;
  if (name === 'run') {
    const quick = parseQuickly(run.options, rest);
    if (quick) return run.run(quick.words, quick.flags);
  } else if (name === 'replay') {
    const { replay } = await import('./commands/replay.js');
    const quick = parseQuickly(replay.options, rest);
    if (quick?.words.length === 1) return replay.run(quick.words, quick.flags);
  }
  const { runWithYargs } = await import('./runWithYargs.js');
  return runWithYargs(argv);
}

function describe(error: unknown): string {
  if (error instanceof InputError || error instanceof SubjectError) return error.message;
  const details =
    process.env.SCROLLPROOF_DEBUG && error instanceof Error
      ? `\n${error.stack}`
      : ' (SCROLLPROOF_DEBUG=1 shows where)';
  return `internal error: ${messageOf(error)}${details}`;
}

function complain(error: unknown): void {
  process.stderr.write(`scrollproof: ${describe(error).split('\n').map(plainLine).join('\n  ')}\n`);
}

function abort(error: unknown): never {
  // A reader such as `head` may close the pipe early; there is then nobody to tell.
  if (codeOf(error) !== 'EPIPE') complain(error);
  process.exit(2);
}

keepStdoutForReports();
process.on('uncaughtException', abort);
// If a module's promise never settles, the process ends here, and must not look like a success.
process.exitCode = 2;
void main(process.argv.slice(2))
  .then((status) => (process.exitCode = status), complain)
  // An adapter module may have left a timer or a socket open.
  .then(() => process.stdout.write('', () => process.stderr.write('', () => process.exit())));
