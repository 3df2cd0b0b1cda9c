import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import { InputError } from '../../base/errors/InputError.js';
import { messageOf } from '../../base/errors/messageOf.js';
import { LIMITS } from '../../base/limits.js';
import type { Reply, Request } from '../protocol/messages.js';
import { quote } from '../../base/values/showValue.js';
import { deadlineFor, SubjectError, timedOut } from '../Subject.js';
import type { Deadlines } from '../Subject.js';
import { beforeDying } from '../../base/beforeDying.js';
import type { Launch } from './Launch.js';
import { LineReader } from './LineReader.js';
import { parseReplyLine } from './parseReplyLine.js';
import { ProcessTree } from './ProcessTree.js';
import { spawner } from './spawner.js';

const POLITE_EXIT_MS = 3000;
const TERMINATE_MS = 500;
/** A child of the adapter may hold its pipes open, so after its exit we wait only this long for them. */
const LAST_OUTPUT_MS = 100;

interface Pending {
  readonly request: Request;
  resolve(reply: Reply): void;
  reject(error: Error): void;
}

/** One life of an adapter. After any fault it answers nothing more. */
export class AdapterProcess {
  private readonly child: ChildProcessWithoutNullStreams;
  private readonly tree: ProcessTree;
  private readonly release: (() => void) | undefined;
  private readonly lines = new LineReader();
  private readonly exited: Promise<void>;
  private pending: Pending | null = null;
  private fault: Error | null = null;
  private lastId = 0;

  constructor(
    { command, args, env }: Launch,
    private readonly deadlines: Deadlines,
    onStderr: (text: string) => void,
  ) {
    const detached = process.platform !== 'win32';
    const cannotStart = (error: unknown): InputError =>
      new InputError(`the adapter "${command}" cannot be started: ${messageOf(error)}.`);
    try {
      const options = { env: { ...process.env, ...env }, detached, windowsHide: true };
      this.child = spawner().spawn(command, args, options);
    } catch (error) {
      throw cannotStart(error);
    }
    const { child } = this;
    this.tree = new ProcessTree(child);
    if (child.pid !== undefined) this.release = beforeDying(() => this.tree.kill());
    child.stdout.on('data', (chunk: Buffer) => this.receive(chunk));
    child.stderr.setEncoding('utf8').on('data', onStderr);
    // A closed pipe is reported as the exit or the time-out that follows it.
    child.stdin.on('error', () => {});
    this.exited = new Promise((resolve) => {
      child.on('error', (error) => {
        this.fail(cannotStart(error));
        resolve();
      });
      child.on('exit', (code, signal) => {
        const report = (): void => {
          clearTimeout(timer);
          this.fail(
            new SubjectError(
              `the adapter ${signal ? `was ended by ${signal}` : `exited with status ${code}`}`,
            ),
          );
          resolve();
        };
        const timer = setTimeout(report, LAST_OUTPUT_MS);
        child.on('close', report);
      });
    });
  }

  isBroken(): boolean {
    return this.fault !== null;
  }

  async send(request: Request): Promise<Reply> {
    if (this.fault) throw this.fault;
    const ms = deadlineFor(request, this.deadlines);
    const timer = setTimeout(() => this.fail(timedOut(request, ms)), ms);
    try {
      const reply = await new Promise<Reply>((resolve, reject) => {
        this.pending = { request, resolve, reject };
        this.child.stdin.write(`${JSON.stringify({ id: ++this.lastId, ...request })}\n`);
      });
      // Whatever came with the reply may have spoilt it.
      if (this.isBroken()) throw this.fault;
      return reply;
    } finally {
      clearTimeout(timer);
    }
  }

  /** A sound adapter gets time to exit when its input closes; whatever is left is killed. */
  async stop(): Promise<void> {
    const { child, tree } = this;
    if (child.pid === undefined) return;
    tree.noteDescendants();
    child.stdin.end();
    if (!this.fault) await this.exitWithin(POLITE_EXIT_MS);
    tree.terminate();
    await this.exitWithin(TERMINATE_MS);
    tree.kill();
    await this.exited;
    this.release?.();
    child.stdout.destroy();
    child.stderr.destroy();
  }

  private async exitWithin(ms: number): Promise<void> {
    let timer: NodeJS.Timeout | undefined;
    await Promise.race([this.exited, new Promise((resolve) => (timer = setTimeout(resolve, ms)))]);
    clearTimeout(timer);
  }

  private receive(chunk: Buffer): void {
    if (this.fault) return;
    try {
      const lines = this.lines.feed(chunk);
      if (!lines)
        throw new SubjectError(
          `a reply is longer than the limit of ${LIMITS.replyBytes / 2 ** 20} MiB`,
        );
      for (const line of lines) this.answer(line);
    } catch (error) {
      if (!(error instanceof SubjectError)) throw error;
      this.fail(error);
    }
  }

  private answer(line: string): void {
    const { pending } = this;
    if (!pending)
      throw new SubjectError(`the adapter wrote a line that nothing asked for: ${quote(line)}`);
    const reply = parseReplyLine(line, this.lastId, pending.request);
    this.pending = null;
    pending.resolve(reply);
  }

  private fail(error: Error): void {
    this.fault ??= error;
    this.pending?.reject(this.fault);
    this.pending = null;
  }
}
