import { readFileSync } from 'node:fs';
import { messageOf } from '../../../harness/base/errors/messageOf.js';
import type { BarSelectors } from '../page/types.js';
import type { Metrics } from '../protocol.js';
import { CAPABILITIES } from './Subject.js';

export interface Config {
  readonly name: string;
  readonly version: string;
  readonly page: string;
  readonly host: string;
  readonly scroller: string;
  readonly content: string;
  readonly capabilities: readonly string[];
  readonly horizontal?: BarSelectors;
  readonly vertical?: BarSelectors;
  readonly focus?: string;
  readonly afterResize?: string;
  readonly allowHosts?: readonly string[];
  readonly metrics?: Metrics;
}

type Check = (value: unknown, path: string) => void;
type Fields = Readonly<Record<string, Check>>;

function must(what: string, holds: (value: unknown) => boolean): Check {
  return (value, path) => {
    if (holds(value)) return;
    const subject = path ? `"${path}"` : 'the file';
    throw new Error(`${subject} must be ${what}, not ${JSON.stringify(value)}`);
  };
}

function between(least: number, most: number): Check {
  return must(
    `a number from ${least} to ${most}`,
    (value) => typeof value === 'number' && value >= least && value <= most,
  );
}

function listOf(check: Check): Check {
  return (value, path) => {
    must('a list', Array.isArray)(value, path);
    (value as unknown[]).forEach((item, index) => check(item, `${path}[${index}]`));
  };
}

function record(required: Fields, optional: Fields = {}): Check {
  const fields = { ...required, ...optional };
  return (value, path) => {
    must('an object', (it) => it instanceof Object && !Array.isArray(it))(value, path);
    const given = new Map(Object.entries(value as object));
    const pathOf = (key: string): string => (path ? `${path}.${key}` : key);
    for (const [key, check] of Object.entries(fields))
      if (given.has(key)) check(given.get(key), pathOf(key));
    const unknown = [...given.keys()].find((key) => !Object.hasOwn(fields, key));
    if (unknown !== undefined) {
      const known = Object.keys(fields).join(', ');
      throw new Error(`unknown key "${pathOf(unknown)}". The keys are: ${known}`);
    }
    const missing = Object.keys(required).find((key) => !given.has(key));
    if (missing !== undefined) throw new Error(`the key "${pathOf(missing)}" is missing`);
  };
}

const text = must('some text', (value) => typeof value === 'string' && value.trim() !== '');
const hostName = must(
  'a host name, with no scheme or port',
  (value) => typeof value === 'string' && /^[\w.-]+$/.test(value),
);
const bar = record({ track: text, thumb: text });

/** The page has one view, and the adapter cannot make another to put inside it. */
const OFFERED = [...CAPABILITIES.filter((each) => each !== 'nesting'), 'overscroll'];
const capability = must(`one of ${OFFERED.join(', ')}`, (value) =>
  OFFERED.includes(value as string),
);

const checkConfig = record(
  {
    scrollproofDom: must('1, the only version that this release reads', (value) => value === 1),
    name: text,
    version: text,
    page: text,
    host: text,
    scroller: text,
    content: text,
    capabilities: listOf(capability),
  },
  {
    horizontal: bar,
    vertical: bar,
    focus: text,
    afterResize: text,
    allowHosts: listOf(hostName),
    metrics: record(
      {},
      { tolerance: between(0, 1), minThumb: between(0, 8192), maxContent: between(1, 2 ** 23) },
    ),
  },
);

export function inFile(file: string, error: unknown): Error {
  return new Error(`${file}: ${messageOf(error).split('\n')[0]}`);
}

/** PowerShell and Notepad write UTF-16, with a byte order mark. */
function decode(bytes: Buffer): string {
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)];
  return new TextDecoder(encoding).decode(bytes);
}

export function readConfig(file: string): Config {
  try {
    const config = JSON.parse(decode(readFileSync(file))) as Config;
    checkConfig(config, '');
    if (!config.capabilities.some((each) => each === 'vertical' || each === 'horizontal'))
      throw new Error('"capabilities" must have "vertical" or "horizontal"');
    return config;
  } catch (error) {
    throw inFile(file, error instanceof SyntaxError ? `not JSON: ${error.message}` : error);
  }
}
