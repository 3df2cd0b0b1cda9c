import { shellWord } from '../../harness/base/escape.js';
import { PYTHON } from '../../harness/subjects/process/parseCommand.js';
import { copies, DEFAULT_FOLDER, pathIn } from './Starter.js';
import type { Starter } from './Starter.js';

const FILES = ['adapter.py', 'toy_view.py', 'protocol.py', 'test_conformance.py'];

export function pythonStarter(dir = DEFAULT_FOLDER): Starter {
  return {
    files: copies('python', FILES, dir),
    toy: 'toy_view.py',
    expectedFailures: pathIn(dir, 'expected-failures.yaml'),
    subject: ['--adapter', pathIn(dir, 'adapter.py')],
    setup: ['- uses: actions/setup-python@v6', '  with:', "    python-version: '3.12'"],
    test: `${PYTHON} -m unittest discover -s ${shellWord(dir)}`,
  };
}
