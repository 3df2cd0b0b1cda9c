// Speaks scrollproof's protocol for adapter.ts. There is nothing to edit here.
import type { Handler, Reply, SubjectInfo } from 'scrollproof';

export type Info = Omit<SubjectInfo, 'protocol'>;

/** Any request but the handshake. It has only those keys that the protocol gives its op. */
export interface Request {
  readonly [key: string]: unknown;
  /** One of `args`. It is taken for a number, unless you name another type. */
  readonly arg: <T = number>(index: number) => NoInfer<T>;
  /** With y, where the pointer is; for a touch, the finger. */
  readonly x: number;
  readonly y: number;
  readonly kind: string;
  readonly target: string;
  readonly button: string;
  readonly notches: number;
  readonly shift: boolean;
  readonly key: string;
  readonly frames: number;
}

/** By the method of a call, or else by the op. What is left out is unsupported. */
export type Actions = Readonly<Record<string, (request: Request) => unknown>>;

/** The answer to a request that your library has no way to carry out. */
export const UNSUPPORTED = Symbol('unsupported');

export function serve(info: Info, actions: Actions): Handler {
  let pointer = { x: 0, y: 0 };
  return (sent) => {
    if (sent.op === 'hello') return { value: { protocol: 1, ...info } };
    if (sent.op === 'reset') pointer = { x: 0, y: 0 };
    if (sent.op === 'move') pointer = { x: sent.x, y: sent.y };
    const action = sent.op === 'call' ? sent.method : sent.op;
    const args = 'args' in sent ? sent.args : undefined;
    const arg = (index: number): unknown => {
      if (args?.[index] === undefined) throw new RangeError(`there is no argument ${index}`);
      return args[index];
    };
    const done = (value: unknown): Reply => {
      if (value === UNSUPPORTED) return { unsupported: `no ${action}` };
      // Many libraries return themselves from a setter, and that is no result.
      return sent.op === 'get' || sent.op === 'frame' || isPlain(value) ? { value } : {};
    };
    const failed = (error: unknown): Reply =>
      blame(error, `${action} ${JSON.stringify(args ?? { ...sent, op: undefined })}`);
    if (!Object.hasOwn(actions, action)) return done(UNSUPPORTED);
    try {
      const value = actions[action]?.({ ...pointer, ...sent, arg } as unknown as Request);
      return isPromise(value) ? Promise.resolve(value).then(done, failed) : done(value);
    } catch (error) {
      return failed(error);
    }
  };
}

function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | undefined)?.then === 'function';
}

function isPlain(value: unknown): boolean {
  if (typeof value !== 'object') return value !== undefined && typeof value !== 'function';
  return value === null || Array.isArray(value) || value.constructor?.name === 'Object';
}

interface Frame {
  readonly name: string;
  readonly folder: string;
  readonly file: string;
  readonly line: string;
}

/** Deepest first, and without the runtime's. */
function framesOf({ stack = '', message }: Error): Frame[] {
  const lines = stack.replace(message, '');
  return [...lines.matchAll(/^\s+at (?:async )?(?:(.*?) \()?(.*[\\/])(.+?):(\d+):\d+\)?$/gm)]
    .map(([, name = 'a function', folder = '', file = '', line = '']) => ({
      name,
      folder,
      file,
      line,
    }))
    .filter(({ folder }) => !folder.startsWith('node:'));
}

const [HERE] = framesOf(new Error());

/** The deepest frame outside the runtime tells whose fault it is. */
function blame(thrown: unknown, request: string): Reply {
  const error = Object(thrown) as Error;
  const [frame] = framesOf(error);
  if (!frame) return { error: `${String(thrown)} (with no stack to say whose, on ${request})` };
  const { name, folder, file, line } = frame;
  const message = `${error.message} (in ${name} at ${file}:${line}, on ${request})`;
  const isOurs = folder === HERE?.folder && (file === HERE.file || file.startsWith('adapter'));
  return isOurs ? { error: `${error.name}: ${message}` } : { threw: error.name, message };
}
