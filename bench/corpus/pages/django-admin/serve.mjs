import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { build, writeFiles } from '../../setup/build.mjs';
import { installPython } from '../../setup/installPython.mjs';
import { orders } from '../../setup/orders.mjs';
import { run } from '../../setup/run.mjs';
import { serveProgram } from '../../setup/serveProgram.mjs';

const env = { DJANGO_SETTINGS_MODULE: 'shop.settings' };

/** @param {{ cache: string }} options */
export default async function serve({ cache }) {
  const python = await installPython(import.meta.dirname, cache);
  const work = await build(import.meta.dirname, cache, async (cwd) => {
    cpSync(join(import.meta.dirname, 'shop'), join(cwd, 'shop'), { recursive: true });
    const user = { username: 'demo', password: '!', is_staff: true, is_superuser: true };
    const rows = [
      { model: 'auth.user', fields: user },
      ...orders(500).map(({ id, ...fields }) => ({ model: 'shop.order', pk: id, fields })),
    ];
    writeFiles(cwd, { 'shop/__init__.py': '', 'rows.json': JSON.stringify(rows) });
    await run(python, ['-m', 'django', 'migrate', '--run-syncdb'], { cwd, env });
    await run(python, ['-m', 'django', 'loaddata', 'rows.json'], { cwd, env });
  });
  return serveProgram({
    command: (port) => [python, '-m', 'django', 'runserver', '--noreload', `127.0.0.1:${port}`],
    cwd: work,
    env,
    path: 'admin/shop/order/',
  });
}
