import { readFileSync } from 'node:fs';
import { InputError } from '../base/errors/InputError.js';
import { messageOf } from '../base/errors/messageOf.js';
import { packagePath } from '../base/files/packageRoot.js';
import { orNothingAfter } from '../base/orNothingAfter.js';
import { AGENT_KEY } from './Agent.js';
import type { Agent } from './Agent.js';
import type { Driver } from './Driver.js';
import { maskSecrets } from './maskSecrets.js';
import type { WriteGate } from './writes/WriteGate.js';

/** The page will not load, hangs or has gone away. Nothing more can be judged on it. */
export class PageError extends InputError {}

export const HAS_LEFT = 'the page went to another address, or loaded itself again.';

/** The page cannot be asked this, or has spoilt the answer. It is nobody's failure. */
export class Refused extends Error {}

export function ignoreRefusal(error: unknown): void {
  if (!(error instanceof Refused)) throw error;
}

const AGENT = `window[Symbol.for(${JSON.stringify(AGENT_KEY)})]`;

export function agentScript(): string {
  return readFileSync(packagePath('dist', 'pages', 'agent.js'), 'utf8');
}

/** Some libraries give arrays a `toJSON` that makes strings of them. */
const KEEP_ARRAYS =
  'function (key, value) { return Array.isArray(this[key]) ? this[key] : value; }';

/** `afresh` loads the address anew, and not to where the reader was. */
export type Navigation = 'afresh' | 'reload' | 'back';

/** One page, with our script in it. */
export class Tab {
  /** Tells this document from any that takes its place. */
  private origin = 0;
  /** What its report should say besides, such as a limit that was reached. */
  readonly notes = new Set<string>();

  constructor(
    readonly driver: Driver,
    readonly gate: WriteGate,
    /** As the user named it, with its secrets masked. */
    readonly address: string,
    readonly stepMs: number,
    /** Absent where the page is someone else's, and would lose its state. */
    readonly navigate?: (how: Navigation) => Promise<void>,
  ) {}

  async enter(): Promise<void> {
    this.origin = Number(await this.guard(this.driver.evaluate('performance.timeOrigin')));
    if (this.driver.isLate) await this.guard(this.driver.evaluate(agentScript()));
    await this.ask('waitForCalm');
  }

  async ask<Name extends keyof Agent>(
    name: Name,
    ...args: Parameters<Agent[Name]>
  ): Promise<Awaited<ReturnType<Agent[Name]>>> {
    const reply = (await this.guard(
      this.driver.evaluate(`(async () => {
        if (performance.timeOrigin !== ${this.origin}) throw new Error('navigation');
        try {
          return JSON.stringify({ value: await ${AGENT}.${name}(...${JSON.stringify(args)}) }, ${KEEP_ARRAYS});
        } catch (error) {
          return JSON.stringify(error?.isRefusal ? { refusal: error.message } : { fault: String(error) });
        }
      })()`),
    )) as string;
    const { value, refusal, fault } = JSON.parse(reply) as {
      value: never;
      refusal?: string;
      fault?: string;
    };
    if (refusal !== undefined) throw new Refused(refusal);
    if (fault !== undefined)
      throw new PageError(
        `scrollproof's own script failed in the page, which is a bug of scrollproof: ${name}: ${fault}`,
        { file: this.address },
      );
    return value;
  }

  /** Every wait for the browser goes through this. */
  async guard<T>(pending: Promise<T>): Promise<T> {
    try {
      const answer = pending.then((value) => ({ value }));
      let framesSeen = 0;
      for (;;) {
        const reply = await orNothingAfter(this.stepMs, answer);
        if (reply) return reply.value;
        // On a busy machine one request may take many slow frames, of which it has only so many.
        const asked = this.driver.evaluate(`${AGENT}?.framesPlayed()`).catch(() => undefined);
        const frames = await orNothingAfter(this.stepMs / 4, asked);
        if (typeof frames !== 'number' || frames === framesSeen) break;
        framesSeen = frames;
      }
      const reason = `the page hangs: it gave no answer within ${this.stepMs / 1000} s (--step-timeout).`;
      throw new PageError(reason, { file: this.address });
    } catch (error) {
      if (error instanceof PageError) throw error;
      const [cause = ''] = messageOf(error).split('\n');
      const hasLeft = /navigat|context|realm|detached/i.test(cause);
      throw new PageError(hasLeft ? HAS_LEFT : `the browser lost the page: ${maskSecrets(cause)}`, {
        file: this.address,
      });
    }
  }
}
