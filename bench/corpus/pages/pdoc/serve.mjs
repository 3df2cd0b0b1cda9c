import { join } from 'node:path';
import { build, writeFiles } from '../../setup/build.mjs';
import { installPython } from '../../setup/installPython.mjs';
import { pythonModule } from '../../setup/pythonModule.mjs';
import { run } from '../../setup/run.mjs';
import { serveSite } from '../../setup/serveSite.mjs';

/** @param {{ cache: string }} options */
export default async function serve({ cache }) {
  const python = await installPython(import.meta.dirname, cache);
  const work = await build(import.meta.dirname, cache, (cwd) => {
    writeFiles(cwd, { 'parcel.py': pythonModule(60) });
    return run(python, ['-m', 'pdoc', 'parcel.py', '-o', 'site'], { cwd });
  });
  return serveSite(join(work, 'site'), 'parcel.html');
}
