import { join } from 'node:path';
import { build, writeFiles } from '../../setup/build.mjs';
import { installPython } from '../../setup/installPython.mjs';
import { pythonModule } from '../../setup/pythonModule.mjs';
import { run } from '../../setup/run.mjs';
import { serveProgram } from '../../setup/serveProgram.mjs';

const CALLER = `import parcel
for index, value in enumerate(list(vars(parcel).values())):
    if callable(value):
        value(list(range(index * 200)), index * 200)
`;

/** @param {{ cache: string }} options */
export default async function serve({ cache }) {
  const python = await installPython(import.meta.dirname, cache);
  const work = await build(import.meta.dirname, cache, (cwd) => {
    writeFiles(cwd, { 'parcel.py': pythonModule(40), 'main.py': CALLER });
    return run(python, ['-m', 'cProfile', '-o', 'main.prof', 'main.py'], { cwd });
  });
  const profile = join(work, 'main.prof');
  return serveProgram({
    command: (port) => [python, '-m', 'snakeviz', '-s', '-H', '127.0.0.1', '-p', port, profile],
    cwd: work,
    path: `snakeviz/${encodeURIComponent(profile)}`,
  });
}
