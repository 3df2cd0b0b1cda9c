import { dirname, relative } from 'node:path';
import { shellWord } from '../../harness/base/escape.js';
import { withSlashes } from '../../harness/base/files/displayPath.js';
import { filesAbove } from './filesAbove.js';
import { commandWord, copies, DEFAULT_FOLDER, pathIn } from './Starter.js';
import type { Starter } from './Starter.js';

const FILES = ['adapter.go', 'toy_view.go', 'protocol.go', 'conformance_test.go'];

/** A package of the module that it lands in, or else a module of its own. */
export function goStarter(dir = DEFAULT_FOLDER): Starter {
  const [module] = filesAbove(dir, 'go.mod');
  const isInWorkingModule = module !== undefined && relative('.', dirname(module)) === '';
  const [before, target] = isInWorkingModule
    ? [[], `./${withSlashes(relative('.', dir))}`]
    : [['-C', withSlashes(dir)], '.'];
  const go = (verb: string, ...flags: string[]): string[] => [
    'go',
    verb,
    ...before,
    ...flags,
    target,
  ];
  const needsListing = module === undefined && filesAbove(dir, 'go.work').length > 0;
  return {
    files: copies('go', module === undefined ? [...FILES, 'go.mod'] : FILES, dir),
    toy: 'toy_view.go',
    expectedFailures: pathIn(dir, 'expected-failures.yaml'),
    subject: ['--adapter', go('run').map(commandWord).join(' ')],
    setup: [
      '- uses: actions/setup-go@v6',
      '  with:',
      '    go-version: stable',
      `- run: ${JSON.stringify(go('build', '-o', '/dev/null').map(shellWord).join(' '))}`,
    ],
    test: go('test').map(shellWord).join(' '),
    notes: needsListing ? [`Add it to your workspace: go work use ${shellWord(dir)}`] : [],
  };
}
