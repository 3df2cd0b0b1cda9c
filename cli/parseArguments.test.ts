import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import yargs from 'yargs';
import { flagName } from './Command.js';
import { COMMANDS } from './commands.js';
import { parseQuickly } from './parseQuickly.js';
import { runOptions } from './run/runOptions.js';
import { parseWithYargs } from './runWithYargs.js';

test.each(COMMANDS.map((command) => [command.usage.split(' ')[0], command]))(
  '%s has examples in its help, and they parse',
  (name, command) => {
    let help = '';
    expect(parseWithYargs(yargs(), [name, '--help'], (text) => (help += text))).toBeNull();
    expect(help).toMatch(new RegExp(`Examples:\\n +scrollproof ${command.usage.split(' ')[0]}`));
    for (const [line] of command.examples) {
      const words = line.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ''));
      expect(parseWithYargs(yargs(), words, () => {}).command).toBe(command);
    }
  },
);

test('whatever the quick parser accepts, it reads as yargs does', () => {
  const flag = fc.constantFrom(...Object.keys(runOptions).map((key) => `--${flagName(key)}`));
  const word = fc.constantFrom('a.yaml', '7', '007', '1/2', 'true', 'original', 'x=y', 'a b', '-u');
  let accepted = 0;
  fc.assert(
    fc.property(
      fc.array(fc.oneof(fc.tuple(flag, word), fc.tuple(word), fc.tuple(flag)), { maxLength: 3 }),
      (groups) => {
        const argv = groups.flat();
        const quick = parseQuickly(runOptions, argv);
        fc.pre(quick !== null);
        accepted++;
        expect({ command: COMMANDS[0], ...quick }).toEqual(
          parseWithYargs(yargs(), ['run', ...argv], () => {}),
        );
      },
    ),
    { seed: 14, numRuns: 200 },
  );
  expect(accepted).toBe(200);
});
