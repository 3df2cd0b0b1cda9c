import { Problem } from '../base/errors/Problem.js';
import type { KindTable } from '../scenario/kinds/KindTable.js';
import { PROTOCOL_VERSION } from './protocol/messages.js';
import type { Reply, Request, SubjectInfo } from './protocol/messages.js';
import { checkInfo } from './protocol/replyForms.js';

/** Anything that can play scenarios. Its replies have been checked; a fault is a `SubjectError`. */
export interface Subject {
  /** What the user called it. */
  readonly label: string;
  /** Called before each scenario. It starts the subject, or starts it again, if it must. */
  connect(): Promise<SubjectInfo>;
  send(request: Request): Reply | Promise<Reply>;
  /** What it has written to standard error since the last call, capped. */
  takeStderr(): string;
  close(): Promise<void>;
}

export interface Deadlines {
  readonly startupMs: number;
  readonly stepMs: number;
}

export const DEFAULT_DEADLINES: Deadlines = { startupMs: 60_000, stepMs: 10_000 };

const FRAME_MS = 50;

/** A toolkit with a real clock has to wait its ticks out. */
export function deadlineFor(request: Request, { startupMs, stepMs }: Deadlines): number {
  if (request.op === 'hello') return startupMs;
  return stepMs + (request.op === 'tick' ? request.frames * FRAME_MS : 0);
}

/** A crash, a time-out or a bad reply: the scenario is errored, and the library is not accused. */
export class SubjectError extends Error {
  override readonly name = 'SubjectError';
}

export function timedOut(request: Request, ms: number): SubjectError {
  const flag = request.op === 'hello' ? '--startup-timeout' : '--step-timeout';
  const isHuge =
    'args' in request && request.args.some((each) => typeof each === 'number' && each >= 1e6);
  const hint = isHuge
    ? '; if content this long is too much for the library, declare a "maxContent"'
    : '';
  return new SubjectError(`no reply to "${request.op}" within ${ms / 1000} s (${flag})${hint}`);
}

/** Runs a check of what the subject said. */
export function checkSaid<T>(what: string, check: () => T): T {
  try {
    return check();
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    const where = error.path.length > 0 ? ` at ${error.path.join('.')}` : '';
    throw new SubjectError(`bad reply to "${what}"${where}: ${error.message}`);
  }
}

export async function shakeHands(
  subject: Pick<Subject, 'send'>,
  kinds: KindTable,
): Promise<SubjectInfo> {
  const reply = await subject.send({ op: 'hello', protocol: PROTOCOL_VERSION });
  const refusal = reply.error ?? reply.unsupported ?? reply.threw;
  if (refusal !== undefined) throw new SubjectError(`the handshake failed: ${refusal}`);
  return checkSaid('hello', () => checkInfo(reply.value, kinds));
}
