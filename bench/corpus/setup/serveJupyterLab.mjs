import { randomUUID } from 'node:crypto';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { writeFiles } from './build.mjs';
import { installPython } from './installPython.mjs';
import { serveProgram } from './serveProgram.mjs';
import { code, noun, times, verb } from './words.mjs';

/** Turns off the news, the update check and the list of extensions, which all ask other hosts. */
const OFFLINE = [
  '--LabApp.news_url=None',
  '--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate',
  '--LabApp.extension_manager=readonly',
];

/**
 * Serves JupyterLab with one document open, in a folder with many other files.
 * @param {string} cache
 * @param {string} name The document's file name.
 * @param {string} content
 */
export async function serveJupyterLab(cache, name, content) {
  const python = await installPython(join(import.meta.dirname, 'jupyterlab'), cache);
  // JupyterLab saves documents and settings by itself, so each start gets them anew.
  const home = join(cache, 'home');
  rmSync(home, { recursive: true, force: true });
  const scripts = times(60, (i) => [`files/${verb(i)}_${noun(i)}_${i}.py`, code(i).join('\n')]);
  writeFiles(home, {
    ...Object.fromEntries(scripts),
    [`files/${name}`]: content,
    '.jupyter/lab/user-settings/@jupyterlab/apputils-extension/notification.jupyterlab-settings':
      JSON.stringify({ fetchNews: 'false', checkForUpdates: false }),
  });
  // The server runs code, so it keeps its token, which the address carries.
  const token = randomUUID();
  const flags = ['--no-browser', '--allow-root', '--ServerApp.port_retries=0', ...OFFLINE];
  return serveProgram({
    command: (port) => [python, '-m', 'jupyterlab', '--ip=127.0.0.1', `--port=${port}`, ...flags],
    cwd: join(home, 'files'),
    env: { HOME: home, JUPYTER_TOKEN: token },
    // Without `reset`, a visit would start with the layout that the last one left.
    path: `lab/tree/${name}?reset&token=${token}`,
  });
}
