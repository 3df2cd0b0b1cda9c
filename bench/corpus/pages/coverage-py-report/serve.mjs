import { join } from 'node:path';
import { build, writeFiles } from '../../setup/build.mjs';
import { installPython } from '../../setup/installPython.mjs';
import { pythonModule } from '../../setup/pythonModule.mjs';
import { run } from '../../setup/run.mjs';
import { serveSite } from '../../setup/serveSite.mjs';

/** Calls two functions in three, so that the report has lines of both colours. */
const CALLER = `import parcel
functions = [value for value in vars(parcel).values() if callable(value)]
for index, function in enumerate(functions):
    if index % 3:
        function([1, 2, 3])
`;

/** @param {{ cache: string }} options */
export default async function serve({ cache }) {
  const python = await installPython(import.meta.dirname, cache);
  const work = await build(import.meta.dirname, cache, async (cwd) => {
    writeFiles(cwd, { 'parcel.py': pythonModule(40), 'main.py': CALLER });
    await run(python, ['-m', 'coverage', 'run', '--branch', 'main.py'], { cwd });
    await run(python, ['-m', 'coverage', 'html'], { cwd });
  });
  return serveSite(join(work, 'htmlcov'), 'parcel_py.html');
}
