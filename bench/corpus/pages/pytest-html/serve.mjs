import { copyFileSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { build } from '../../setup/build.mjs';
import { installPython } from '../../setup/installPython.mjs';
import { run } from '../../setup/run.mjs';
import { serveSite } from '../../setup/serveSite.mjs';

/** @param {{ cache: string }} options */
export default async function serve({ cache }) {
  const python = await installPython(import.meta.dirname, cache);
  const work = await build(import.meta.dirname, cache, async (cwd) => {
    copyFileSync(join(import.meta.dirname, 'orders_suite.py'), join(cwd, 'test_orders.py'));
    await run(python, ['-m', 'pytest', '--html=site/report.html'], { cwd }).catch((error) => {
      // Some of the tests are meant to fail.
      if (!existsSync(join(cwd, 'site/report.html'))) throw error;
    });
  });
  return serveSite(join(work, 'site'), 'report.html');
}
