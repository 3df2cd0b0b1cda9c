import { expect, test } from '@jest/globals';
import { COMMANDS } from './commands.js';
import { parseArguments } from './parseArguments.js';

test.each(COMMANDS.map((listed) => [listed.usage.split(' ')[0], listed]))(
  '%s has examples in its help, and they parse',
  async (name, listed) => {
    const { default: command } = await listed.load();
    let help = '';
    expect(await parseArguments([name, '--help'], (text) => (help += text))).toBeNull();
    expect(help).toMatch(new RegExp(`Examples:\n +scrollproof ${/\w+/.exec(listed.usage)?.[0]}`));
    for (const [line] of command.examples) {
      const words = line.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ''));
      expect((await parseArguments(words, () => {})).command).toBe(command);
    }
  },
);

test('words stay as they are written, and a flag may be repeated or have an alias', async () => {
  const line = 'run 007 --name a --filter=b -u --workers 2 1/2 -- --odd';
  expect(await parseArguments(line.split(' '), () => {})).toMatchObject({
    words: ['007', '1/2', '--odd'],
    flags: { name: ['a', 'b'], update: true, workers: 2 },
  });
});
