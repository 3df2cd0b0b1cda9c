import { createInterface } from 'node:readline';
import { loadKiwi } from './kiwi.js';
import { replyTo, Unsupported } from './protocol.js';
import type { Call, Request } from './protocol.js';
import { Tree } from './Tree.js';

const [folder] = process.argv.slice(2);
if (!folder) {
  process.stderr.write('Start this adapter through "scrollproof run --subject cassowary".\n');
  process.exit(2);
}

const { kiwi, version } = await loadKiwi(folder);
const trees = new Map<string, Tree>();

const HANDSHAKE = {
  protocol: 1,
  name: 'cassowary',
  version,
  kinds: ['layout'],
  capabilities: ['any-target', 'later-target', 'between', 'fractional-sizes'],
  metrics: { unit: 'pixel', tolerance: 0 },
};

function named(name: string): Tree {
  const tree = trees.get(name);
  if (!tree) throw new Error(`no layout is named ${name}`);
  return tree;
}

function call(request: Call): void {
  const tree = named(request.target);
  switch (request.method) {
    case 'add':
      return tree.add(request.args[0]);
    case 'remove':
      return tree.remove(...request.args);
    case 'setSize':
      return tree.setSize(...request.args);
    case 'constrain':
      return tree.constrain(...request.args);
    default:
      throw new Unsupported('a layout has no such method');
  }
}

function answer(request: Request): unknown {
  switch (request.op) {
    case 'hello':
      return HANDSHAKE;
    case 'reset':
      return trees.clear();
    case 'new':
      if (request.kind !== 'layout') throw new Unsupported(`there is no kind ${request.kind}`);
      trees.set(request.as, new Tree(kiwi));
      return named(request.as).setSize(...request.args);
    case 'call':
      return call(request);
    case 'get':
      return named(request.target).state();
    case 'tick':
      return undefined;
    default:
      throw new Unsupported('a layout takes no input');
  }
}

function reply(request: Request): object {
  try {
    return { value: answer(request) };
  } catch (error) {
    return replyTo(error);
  }
}

/** JSON would make null of what is not finite. */
const spellOut = (_key: string, value: unknown): unknown =>
  typeof value === 'number' && !Number.isFinite(value) ? String(value) : value;

process.stdout.on('error', () => process.exit(1));
for await (const line of createInterface({ input: process.stdin })) {
  const request = JSON.parse(line) as Request & { id: number };
  process.stdout.write(`${JSON.stringify({ id: request.id, ...reply(request) }, spellOut)}\n`);
}
