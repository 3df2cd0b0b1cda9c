import yargs from 'yargs';
import type { Argv } from 'yargs';
import { InputError } from '../harness/base/errors/InputError.js';
import { messageOf } from '../harness/base/errors/messageOf.js';
import { suggest } from '../harness/base/errors/suggest.js';
import { VERSION } from '../harness/base/version.js';
import { flagName } from './Command.js';
import type { Command, Flags, Options } from './Command.js';
import { COMMANDS } from './commands.js';
import type { ListedCommand } from './commands.js';

export interface Invocation {
  readonly command: Command;
  readonly words: string[];
  readonly flags: Flags<Options>;
}

/** Gives `null` when it has printed help or the version. */
export async function parseArguments(
  argv: readonly string[],
  print: (text: string) => void,
): Promise<Invocation | null> {
  const at = argv.findIndex((word) => COMMANDS.some((each) => nameOf(each) === word));
  const listed =
    at === 0 || argv[0]?.startsWith('-')
      ? COMMANDS.find((each) => nameOf(each) === argv[at])
      : undefined;
  const command = (await listed?.load())?.default;
  const parser = listed && command ? commandParser(listed, command) : overviewParser();
  let output = '';
  try {
    const parsed = await parser.parseAsync(
      listed ? argv.toSpliced(at, 1) : [...argv],
      {},
      (_error: unknown, _parsed: unknown, text: string) => {
        output = text;
      },
    );
    if (output) print(output);
    return listed && command && !output
      ? { command, words: wordsOf(listed, parsed), flags: flagsOf(command, parsed) }
      : null;
  } catch (error) {
    throw error instanceof InputError ? error : usageError(messageOf(error), argv, listed, command);
  }
}

function baseParser(name: string): Argv {
  return yargs()
    .scriptName(name)
    .parserConfiguration({
      'greedy-arrays': false,
      'dot-notation': false,
      'parse-positional-numbers': false,
      'parse-numbers': false,
    })
    .locale('en')
    .version(VERSION)
    .alias('help', 'h')
    .strict()
    .fail(false)
    .wrap(Math.min(110, process.stdout.columns || 110));
}

function overviewParser(): Argv {
  const parser = baseParser('scrollproof')
    .usage('Finds scrolling bugs in GUI toolkits.\n\nUsage: $0 <command> [options]')
    .example('$0 check http://localhost:5173', 'Judge the scrolling of a web page')
    .example('$0 run', 'Play the bundled suite on the reference')
    .example('$0 init python', 'Start an adapter for your own toolkit')
    .epilogue(
      'Exit status: 0 all is as expected; 1 a conformance failure; 2 bad usage or input, or nothing to run.',
    )
    .demandCommand(1, 'name a command.');
  for (const { usage, summary } of COMMANDS) parser.command(usage, summary);
  return parser;
}

/** As a program of its own: for a subcommand, yargs lays out the whole help page on every run. */
function commandParser(listed: ListedCommand, command: Command): Argv {
  const name = nameOf(listed);
  return baseParser(`scrollproof ${name}`).usage(
    listed.usage.replace(name, '$$0'),
    listed.summary,
    (parser) => declare(parser, listed, command),
  );
}

function nameOf({ usage }: ListedCommand): string {
  return usage.split(' ')[0] ?? '';
}

function positionalsOf({ usage }: ListedCommand): string[] {
  return [...usage.matchAll(/[<[](\w+)/g)].map((match) => match[1] ?? '');
}

function declare(parser: Argv, listed: ListedCommand, command: Command): Argv {
  for (const name of positionalsOf(listed)) parser.positional(name, { type: 'string' });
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
  for (const [line, meaning] of command.examples) parser.example(`scrollproof ${line}`, meaning);
  return parser;
}

function wordsOf(command: ListedCommand, parsed: Record<string, unknown>): string[] {
  const afterDashes = parsed._ as string[];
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

function usageError(
  message: string,
  argv: readonly string[],
  listed?: ListedCommand,
  command?: Command,
): InputError {
  const [first = ''] = argv;
  if (!listed && /^\w/.test(first))
    return new InputError(`unknown command "${first}".${suggest(first, COMMANDS.map(nameOf))}`);
  const flags = Object.keys(command?.options ?? {}).map((key) => `--${flagName(key)}`);
  const stray = argv
    .map((word) => word.split('=')[0] ?? '')
    .find((word) => word.startsWith('--') && !flags.includes(word));
  if (stray && message.startsWith('Unknown argument'))
    return new InputError(`unknown option ${stray}.${suggest(stray, flags)}`);
  return new InputError(
    `${message}\nSee "scrollproof ${listed ? `${nameOf(listed)} ` : ''}--help".`,
  );
}
