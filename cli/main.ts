import { InputError } from '../harness/base/errors/InputError.js';
import { codeOf, messageOf } from '../harness/base/errors/messageOf.js';
import { plainLine } from '../harness/base/escape.js';
import { SubjectError } from '../harness/subjects/Subject.js';
import { parseArguments } from './parseArguments.js';
import { keepStdoutForReports } from './terminal.js';

async function main(argv: readonly string[]): Promise<number> {
  const invocation = await parseArguments(argv, (text) => process.stdout.write(`${text}\n`));
  return invocation ? invocation.command.run(invocation.words, invocation.flags) : 0;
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
