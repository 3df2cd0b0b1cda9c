import { InputError } from '../harness/base/errors/InputError.js';
import { codeOf, messageOf } from '../harness/base/errors/messageOf.js';
import { complain, ownProcess } from './ownProcess.js';
import { parseArguments } from './parseArguments.js';
import { flushOutput, keepStdoutForReports, onStdoutFailure } from './terminal.js';

async function main(argv: readonly string[]): Promise<number> {
  try {
    const invocation = await parseArguments(argv, (text) => process.stdout.write(`${text}\n`));
    return invocation ? await invocation.command.run(invocation.words, invocation.flags) : 0;
  } catch (error) {
    complain(error);
    return 2;
  }
}

const end = ownProcess();
keepStdoutForReports();
onStdoutFailure((error) => {
  // A reader such as `head` may close the pipe early; there is then nobody to tell.
  if (codeOf(error) !== 'EPIPE')
    complain(new InputError(`standard output cannot be written: ${messageOf(error)}.`));
  end(2);
});
void main(process.argv.slice(2)).then(async (status) => {
  await flushOutput();
  // An adapter module may have left a timer or a socket open.
  return end(status);
});
