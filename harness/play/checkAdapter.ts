import { parseAs } from '../base/values/ValueType.js';
import type { Step } from '../scenario/Step.js';
import type { Request, SubjectInfo } from '../subjects/protocol/messages.js';
import { checkSaid, SubjectError } from '../subjects/Subject.js';
import type { Subject } from '../subjects/Subject.js';
import type { Rules } from './Rules.js';
import { Session } from './Session.js';
import { Declined, StepFailed, Unsupported } from './stops.js';

export interface AdapterFinding {
  readonly title: string;
  /** In doubt is what is more likely the adapter's fault than the library's, but may be either. */
  readonly verdict: 'ok' | 'DOUBT' | 'BROKEN';
  readonly problem?: string;
  /** What it answered "unsupported" to. */
  readonly declined?: Request;
}

/** Plays the steps in a new scenario. */
export type Start = (...steps: Step[]) => Promise<Session>;

/** It throws a `SubjectError` for what is broken, and `StepFailed` for what is in doubt. */
export type AdapterCheck = readonly [title: string, check: () => Promise<unknown>];

/** What one kind asks of the adapters that declare it. */
export interface KindChecks {
  readonly kind: string;
  /** A subject that has only such kinds need not take `tick`. */
  readonly isTimeless?: boolean;
  readonly handshake?: (info: SubjectInfo) => void;
  readonly checks: (start: Start, info: SubjectInfo) => Iterable<AdapterCheck>;
}

/** Tries what the adapter declares, in the plainest way and with no law. */
export async function* checkAdapter(
  subject: Subject,
  rules: Rules,
  ofKinds: readonly KindChecks[],
): AsyncGenerator<AdapterFinding> {
  const start: Start = async (...steps) => {
    const session = await Session.open(
      subject,
      { scrollproof: 1, name: 'adapter check' },
      rules,
      [],
    );
    for (const step of steps) await session.play(step);
    return session;
  };
  const handshake = await attempt('the handshake', async () => {
    const info = await subject.connect();
    if (info.kinds.length === 0) throw new SubjectError('it declares no kinds');
    for (const each of ofKinds) if (info.kinds.includes(each.kind)) each.handshake?.(info);
  });
  yield handshake;
  if (handshake.problem !== undefined) return;
  const info = await subject.connect();
  const { kinds, capabilities } = info;

  const isTimeless = kinds.every((kind) => ofKinds.find((each) => each.kind === kind)?.isTimeless);
  yield await (isTimeless
    ? attempt('reset', start)
    : attempt('reset and tick', () => start({ tick: 1 })));
  const unreadable = new Set<string>();
  for (const { name: kind, construct, state } of rules.catalogue.kinds.all) {
    const args = construct?.sample ?? [];
    // One that needs another object is not tried.
    if (
      !kinds.includes(kind) ||
      !construct?.signatures.some(({ length }) => length === args.length)
    )
      continue;
    const reading = await attempt(`${kind} can be made and read`, async () => {
      const session = await start({ new: kind, as: 'it', args });
      for (const property of state) {
        const value = await session.read(`it.${property}`);
        checkSaid(`get ${property}`, () => parseAs(session.scope.typeOf(`it.${property}`), value));
      }
    });
    yield reading;
    if (reading.verdict === 'BROKEN') unreadable.add(kind);
  }
  if (capabilities.includes('frames')) {
    yield await attempt('a frame is a PNG', async () => (await start()).capture());
  }
  for (const { kind, checks } of ofKinds) {
    // Each check of a kind that cannot be read would say so again.
    if (!kinds.includes(kind) || unreadable.has(kind)) continue;
    for (const [title, check] of checks(start, info)) yield await attempt(title, check);
  }
}

async function attempt(title: string, check: () => Promise<unknown>): Promise<AdapterFinding> {
  try {
    await check();
    return { title, verdict: 'ok' };
  } catch (error) {
    if (error instanceof StepFailed) return { title, verdict: 'DOUBT', problem: error.message };
    if (error instanceof Unsupported)
      return {
        title,
        verdict: 'BROKEN',
        problem: `it declares this, but answers "unsupported": ${error.message}`,
        ...(error instanceof Declined && { declined: error.request }),
      };
    if (error instanceof SubjectError) return { title, verdict: 'BROKEN', problem: error.message };
    throw error;
  }
}
