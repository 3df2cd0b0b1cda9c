import { LIMITS } from '../../base/limits.js';
import type { KindTable } from '../../scenario/kinds/KindTable.js';
import type { Reply, Request, SubjectInfo } from '../protocol/messages.js';
import { shakeHands, SubjectError } from '../Subject.js';
import type { Deadlines, Subject } from '../Subject.js';
import { AdapterProcess } from './AdapterProcess.js';
import type { Launch } from './Launch.js';

/** A command that speaks JSON Lines. One that crashes or sticks is replaced, a bounded number of times. */
export class ProcessSubject implements Subject {
  private live: { readonly process: AdapterProcess; readonly info: SubjectInfo } | null = null;
  private starts = 0;
  private givenUp: Error | null = null;
  private stderr = '';

  constructor(
    readonly label: string,
    private readonly launch: Launch,
    private readonly kinds: KindTable,
    private readonly deadlines: Deadlines,
  ) {}

  async connect(): Promise<SubjectInfo> {
    if (this.live && !this.live.process.isBroken()) return this.live.info;
    await this.close();
    if (this.starts++ > LIMITS.restarts) {
      this.givenUp ??= new SubjectError(
        `not played: the adapter had already been restarted ${LIMITS.restarts} times`,
      );
    }
    if (this.givenUp) throw this.givenUp;
    const started = new AdapterProcess(this.launch, this.deadlines, (text) => {
      this.stderr = (this.stderr + text).slice(-LIMITS.keptStderr);
    });
    try {
      this.live = { process: started, info: await shakeHands(started, this.kinds) };
      return this.live.info;
    } catch (error) {
      await started.stop();
      // What cannot start once will not start for the next scenario either.
      if (error instanceof SubjectError)
        this.givenUp = new SubjectError(`the adapter did not start: ${error.message}`);
      throw this.givenUp ?? error;
    }
  }

  send(request: Request): Promise<Reply> {
    if (!this.live) throw new SubjectError('the adapter is not running');
    return this.live.process.send(request);
  }

  takeStderr(): string {
    const kept = this.stderr;
    this.stderr = '';
    return kept;
  }

  async close(): Promise<void> {
    const { live } = this;
    this.live = null;
    await live?.process.stop();
  }
}
