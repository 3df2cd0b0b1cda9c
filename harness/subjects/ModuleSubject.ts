import { messageOf } from '../base/errors/messageOf.js';
import { forbidExit } from '../base/forbidExit.js';
import type { KindTable } from '../scenario/kinds/KindTable.js';
import type { Handler, Reply, Request, SubjectInfo } from './protocol/messages.js';
import { checkReply } from './protocol/replyForms.js';
import {
  checkSaid,
  deadlineFor,
  DEFAULT_DEADLINES,
  shakeHands,
  SubjectError,
  timedOut,
} from './Subject.js';
import type { Deadlines, Subject } from './Subject.js';

/** A subject in this process. The reference is one, and is checked like any other. */
export class ModuleSubject implements Subject {
  private info: Promise<SubjectInfo> | undefined;

  constructor(
    readonly label: string,
    private readonly handle: Handler,
    private readonly kinds: KindTable,
    private readonly deadlines: Deadlines = DEFAULT_DEADLINES,
  ) {}

  connect(): Promise<SubjectInfo> {
    return (this.info ??= shakeHands(this, this.kinds));
  }

  send(request: Request): Reply | Promise<Reply> {
    let reply: unknown;
    try {
      reply = this.handle(request);
    } catch (error) {
      throw crashed(request, error);
    }
    if (typeof (reply as Partial<Promise<unknown>> | undefined)?.then === 'function') {
      return this.waitFor(reply as Promise<unknown>, request);
    }
    return checkSaid(request.op, () => checkReply(reply, request));
  }

  takeStderr(): string {
    return '';
  }

  async close(): Promise<void> {}

  private async waitFor(pending: Promise<unknown>, request: Request): Promise<Reply> {
    const ms = deadlineFor(request, this.deadlines);
    let timer: NodeJS.Timeout | undefined;
    try {
      const reply = await new Promise((resolve, reject) => {
        timer = setTimeout(() => reject(timedOut(request, ms)), ms);
        pending.then(resolve, (error: unknown) => reject(crashed(request, error)));
      });
      return checkSaid(request.op, () => checkReply(reply, request));
    } finally {
      clearTimeout(timer);
    }
  }
}

/** A module that is not ours, and so might end the process. */
export class ForeignModule extends ModuleSubject {
  override send(request: Request): Reply | Promise<Reply> {
    const allowExit = forbidExit(() => `the subject ${this.label} was answering "${request.op}"`);
    let reply: Reply | Promise<Reply> | undefined;
    try {
      reply = super.send(request);
      return reply instanceof Promise ? reply.finally(allowExit) : reply;
    } finally {
      if (!(reply instanceof Promise)) allowExit();
    }
  }
}

function crashed(request: Request, error: unknown): SubjectError {
  return new SubjectError(`the adapter threw on "${request.op}": ${messageOf(error)}`);
}
