import { abbreviate, showValue } from '../base/values/showValue.js';
import type { Capability } from '../scenario/capabilities.js';
import type { Reply, Request, SubjectInfo } from '../subjects/protocol/messages.js';
import { SubjectError } from '../subjects/Subject.js';
import type { Subject } from '../subjects/Subject.js';
import { said } from './sentences.js';
import { Declined, StepFailed, Undeclared } from './stops.js';

/** A reply, with the request if the library threw on it. */
type Answer = Reply & { readonly thrownOn?: Request };

/** A connected subject. It turns replies that end a scenario into exceptions. */
export class Link {
  private readonly capabilities: ReadonlySet<Capability>;

  constructor(
    private readonly subject: Pick<Subject, 'send'>,
    readonly info: SubjectInfo,
  ) {
    this.capabilities = new Set(info.capabilities);
  }

  has(capability: Capability): boolean {
    return this.capabilities.has(capability);
  }

  require(capability: Capability): void {
    if (!this.has(capability))
      throw new Undeclared(`needs the capability "${capability}"`, capability);
  }

  requireKind(kind: string): void {
    if (!this.info.kinds.includes(kind)) throw new Undeclared(`needs the kind ${kind}`, kind);
  }

  /** The library's result, or the error that it raised. */
  async attempt(request: Request): Promise<Answer> {
    return accept(await this.subject.send(request), request);
  }

  /** Like `demand`, but a subject that answers at once costs no promise: replay sends millions. */
  tell(request: Request): Promise<unknown> | undefined {
    const reply = this.subject.send(request);
    if ('then' in reply) return reply.then((settled) => valueOf(settled, request));
    valueOf(reply, request);
    return undefined;
  }

  /** For a probe: whatever the subject answers is no verdict. */
  async isCarriedOut(request: Request): Promise<boolean> {
    const { threw, unsupported, error } = await this.subject.send(request);
    return (threw ?? unsupported ?? error) === undefined;
  }

  /** For a request that must not make the library raise an error. */
  async demand(request: Request): Promise<unknown> {
    return valueOf(await this.subject.send(request), request);
  }
}

function accept(reply: Reply, request: Request): Answer {
  if (reply.error !== undefined)
    throw new SubjectError(`the adapter failed on "${request.op}": ${reply.error}`);
  if (reply.unsupported !== undefined) throw new Declined(reply.unsupported, request);
  return reply.threw === undefined ? reply : { ...reply, thrownOn: request };
}

function valueOf(reply: Reply, request: Request): unknown {
  const answer = accept(reply, request);
  if (answer.threw === undefined) return answer.value;
  throw unexpectedError(answer);
}

export function describeThrown({ threw, message }: Reply): string {
  return message ? `${threw}: ${message}` : `${threw}`;
}

export function unexpectedError(answer: Answer): StepFailed {
  const { thrownOn: request, threw } = answer;
  const actor = request ? describeRequest(request) : 'the step';
  return new StepFailed(said('threw', { request: actor, error: describeThrown(answer) }), {
    path: request?.op === 'get' ? `${request.target}.${request.property}` : undefined,
    threw,
  });
}

/** A step such as a drag is many requests, and a law may send its own, so the step alone does not tell. */
function describeRequest(request: Request): string {
  if (request.op === 'get') return `reading ${request.target}.${request.property}`;
  if (request.op === 'new' || request.op === 'call') {
    const callee =
      request.op === 'new' ? `new ${request.kind}` : `${request.target}.${request.method}`;
    return `${callee}(${abbreviate(request.args.map((arg) => showValue(arg)).join(', '))})`;
  }
  const { op, ...details } = request;
  const shown = Object.entries(details).map(([key, value]) => `${key}: ${JSON.stringify(value)}`);
  return `${op}(${shown.join(', ')})`;
}
