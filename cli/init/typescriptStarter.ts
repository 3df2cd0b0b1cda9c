import { shellWord } from '../../harness/base/escape.js';
import { copies, DEFAULT_FOLDER, pathIn } from './Starter.js';
import type { Starter } from './Starter.js';

/** The starters of every kind share their plumbing. `from` has the adapter and the toy. */
export function typescriptStarter(from: string, toy: string, dir = DEFAULT_FOLDER): Starter {
  return {
    files: new Map([
      ...copies(from, ['adapter.ts', toy], dir),
      ...copies('typescript', ['protocol.ts', 'conformance-test.mjs'], dir),
    ]),
    toy,
    expectedFailures: pathIn(dir, 'expected-failures.yaml'),
    subject: ['--subject', pathIn(dir, 'adapter.ts')],
    test: `node --test ${shellWord(pathIn(dir, 'conformance-test.mjs'))}`,
  };
}

/** The toy list is the toy view with rows in it. */
export function listStarter(dir = DEFAULT_FOLDER): Starter {
  const starter = typescriptStarter('list', 'ToyList.ts', dir);
  const files = new Map([
    ...starter.files,
    ...copies('list', ['adapterRows.ts'], dir),
    ...copies('typescript', ['toyView.ts'], dir),
  ]);
  return { ...starter, files };
}
