import { readFileSync } from 'node:fs';
import { InputError } from '../../base/errors/InputError.js';
import { messageOf } from '../../base/errors/messageOf.js';
import { packagePath } from '../../base/files/packageRoot.js';
import { AGENT_KEY } from './Agent.js';
import type { Agent } from './Agent.js';
import type { Driver } from './Driver.js';

/** The page will not load, hangs or has gone away. Nothing more can be judged on it. */
export class PageError extends InputError {}

/** The page cannot be asked this, or has spoilt the answer. It is nobody's failure. */
export class Refused extends Error {}

const AGENT = `window[Symbol.for(${JSON.stringify(AGENT_KEY)})]`;

export function agentScript(): string {
  return readFileSync(packagePath('dist', 'pages', 'agent.js'), 'utf8');
}

/** One page, with our script in it. */
export class Tab {
  /** Tells this document from any that takes its place. */
  private origin = 0;

  constructor(
    readonly driver: Driver,
    /** As the user named it. */
    readonly address: string,
    private readonly stepMs: number,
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
          return JSON.stringify({ value: await ${AGENT}.${name}(...${JSON.stringify(args)}) });
        } catch (error) {
          return JSON.stringify({ refusal: error.message });
        }
      })()`),
    )) as string;
    const { value, refusal } = JSON.parse(reply) as { value: never; refusal?: string };
    if (refusal !== undefined) throw new Refused(refusal);
    return value;
  }

  /** Every wait for the browser goes through this. */
  async guard<T>(pending: Promise<T>): Promise<T> {
    let timer: NodeJS.Timeout | undefined;
    const hung = new Promise<never>((_, reject) => {
      const reason = `the page hangs: it gave no answer within ${this.stepMs / 1000} s (--step-timeout).`;
      timer = setTimeout(() => reject(new PageError(reason, { file: this.address })), this.stepMs);
    });
    try {
      return await Promise.race([pending, hung]);
    } catch (error) {
      if (error instanceof PageError) throw error;
      const [cause = ''] = messageOf(error).split('\n');
      const hasLeft = /navigat|context|realm|detached/i.test(cause);
      throw new PageError(
        hasLeft
          ? 'the page went to another address, or loaded itself again.'
          : `the browser lost the page: ${cause}`,
        { file: this.address },
      );
    } finally {
      clearTimeout(timer);
    }
  }
}
