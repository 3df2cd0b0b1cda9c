import { InputError } from '../harness/base/errors/InputError.js';
import { messageOf } from '../harness/base/errors/messageOf.js';
import { plainLine } from '../harness/base/escape.js';
import { forbidExit, permitExit } from '../harness/base/forbidExit.js';
import { SubjectError } from '../harness/subjects/Subject.js';

function describeError(error: unknown): string {
  if (error instanceof InputError || error instanceof SubjectError) return error.message;
  const details =
    process.env.SCROLLPROOF_DEBUG && error instanceof Error
      ? `\n${error.stack}`
      : ' (SCROLLPROOF_DEBUG=1 shows where)';
  return `internal error: ${messageOf(error)}${details}`;
}

export function complain(error: unknown): void {
  const lines = describeError(error).split('\n').map(plainLine);
  process.stderr.write(`scrollproof: ${lines.join('\n  ')}\n`);
}

/**
 * Keeps the exit status from the modules that we load, and gives the one way to choose it.
 * Any other end has status 2.
 */
export function ownProcess(): (status: number) => never {
  const exit = process.exit.bind(process);
  let chosen = 2;
  const leave = (): never => {
    // Added last, so that it comes after a module's own listeners.
    process.on('exit', () => (process.exitCode = chosen));
    return exit(chosen);
  };
  const end = (status: number): never => {
    chosen = status;
    permitExit();
    return leave();
  };
  forbidExit(() => 'the command was running');
  process.exit = leave;
  // Only a promise that never settles lets the event loop run dry.
  process.on('beforeExit', leave);
  process.on('uncaughtException', (error) => {
    complain(error);
    end(2);
  });
  return end;
}
