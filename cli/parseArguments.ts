import type { Argv } from 'yargs';
import { importModule } from '../harness/base/files/importModule.js';
import { InputError } from '../harness/base/errors/InputError.js';
import { suggest } from '../harness/base/errors/suggest.js';
import { VERSION } from '../harness/base/version.js';
import { flagName } from './Command.js';
import type { Command, Flags, Options } from './Command.js';
import { COMMANDS } from './commands.js';

export interface Invocation {
  readonly command: Command;
  readonly words: string[];
  readonly flags: Flags<Options>;
}

export async function runWithYargs(argv: readonly string[]): Promise<number> {
  const { default: yargs } = await importModule<{ default: () => Argv }>('yargs');
  const invocation = parseWithYargs(yargs(), argv, (text) => process.stdout.write(`${text}\n`));
  return invocation ? invocation.command.run(invocation.words, invocation.flags) : 0;
}

/** Gives `null` when it has printed help or the version. */
export function parseWithYargs(
  yargs: Argv,
  argv: readonly string[],
  print: (text: string) => void,
): Invocation | null {
  let invocation: Invocation | null = null;
  const parser = yargs
    .scriptName('scrollproof')
    .usage('Finds scrolling bugs in GUI toolkits.\n\nUsage: $0 <command> [options]')
    .parserConfiguration({
      'greedy-arrays': false,
      'dot-notation': false,
      'parse-positional-numbers': false,
      'parse-numbers': false,
    })
    .locale('en')
    .version(VERSION)
    .alias('help', 'h')
    .example('$0 run', 'Play the bundled suite on the reference')
    .example('$0 init python', 'Start an adapter for your own toolkit')
    .epilogue(
      'Exit status: 0 all is as expected; 1 a conformance failure; 2 bad usage or input, or nothing to run.',
    )
    .demandCommand(1, 'name a command.')
    .strict()
    .wrap(Math.min(110, process.stdout.columns || 110));
  for (const command of COMMANDS) {
    parser.command(
      command.usage,
      command.summary,
      (sub) => declare(sub, command),
      (parsed) => {
        invocation = { command, words: wordsOf(command, parsed), flags: flagsOf(command, parsed) };
      },
    );
  }
  let failure: Error | undefined;
  void parser.parse([...argv], {}, (error: Error | undefined, _parsed: unknown, output: string) => {
    failure = error ?? undefined;
    if (!error && output) print(output);
  });
  if (failure) throw failure instanceof InputError ? failure : usageError(failure.message, argv);
  return invocation;
}

function positionalsOf({ usage }: Command): string[] {
  return [...usage.matchAll(/[<[](\w+)/g)].map((match) => match[1] ?? '');
}

function declare(parser: Argv, command: Command): Argv {
  for (const name of positionalsOf(command)) parser.positional(name, { type: 'string' });
  for (const [key, { type, describe, alias, choices }] of Object.entries(command.options)) {
    const shape = type === 'strings' ? { type: 'string' as const, array: true } : { type };
    parser.option(flagName(key), {
      ...shape,
      describe,
      requiresArg: type !== 'boolean',
      ...(alias && { alias }),
      ...(choices && { choices }),
    });
  }
  for (const [line, meaning] of command.examples) parser.example(`$0 ${line}`, meaning);
  return parser;
}

function wordsOf(command: Command, parsed: Record<string, unknown>): string[] {
  const afterDashes = (parsed._ as string[]).slice(1);
  return [
    ...positionalsOf(command).flatMap(
      (name) => (parsed[name] as string | string[] | undefined) ?? [],
    ),
    ...afterDashes,
  ];
}

function flagsOf(command: Command, parsed: Record<string, unknown>): Flags<Options> {
  const given = Object.entries(command.options).flatMap(([key, { type }]) => {
    const value = parsed[key];
    const flag = `--${flagName(key)}`;
    if (value === undefined) return [];
    if (Array.isArray(value) && type !== 'strings')
      throw new InputError(`${flag} is given more than once.`);
    if (type === 'number' && !Number.isFinite(value))
      throw new InputError(`${flag} takes a number.`);
    if ([value].flat().includes('')) throw new InputError(`${flag} needs a value.`);
    return [[key, value] as const];
  });
  return Object.fromEntries(given) as Flags<Options>;
}

function usageError(message: string, argv: readonly string[]): InputError {
  const nameOf = ({ usage }: Command): string => usage.split(' ')[0] ?? '';
  const [first = ''] = argv;
  const command = COMMANDS.find((each) => nameOf(each) === first);
  if (!command && /^\w/.test(first))
    return new InputError(`unknown command "${first}".${suggest(first, COMMANDS.map(nameOf))}`);
  const flags = Object.keys(command?.options ?? {}).map((key) => `--${flagName(key)}`);
  const stray = argv
    .map((word) => word.split('=')[0] ?? '')
    .find((word) => word.startsWith('--') && !flags.includes(word));
  if (stray && message.startsWith('Unknown argument'))
    return new InputError(`unknown option ${stray}.${suggest(stray, flags)}`);
  return new InputError(`${message}\nSee "scrollproof ${command ? `${first} ` : ''}--help".`);
}
