import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { installPackages } from '../../installPackages.mjs';
import { POLICY, listen } from '../../serveFolders.mjs';
import { flow } from './flow.mjs';

/**
 * Embeds Node-RED in an Express application, as its guide does.
 * @param {{ cache: string }} folders
 */
export default async function serve({ cache }) {
  await installPackages(import.meta.dirname, cache);
  const require = createRequire(join(cache, 'package.json'));
  const red = require('node-red');
  const app = require('express')();

  // The editor saves its settings: every run starts without them.
  const userDir = join(cache, 'user');
  rmSync(userDir, { recursive: true, force: true });
  mkdirSync(userDir);
  writeFileSync(join(userDir, 'flows.json'), JSON.stringify(flow));

  const server = createServer(app);
  red.init(server, {
    userDir,
    flowFile: 'flows.json',
    httpAdminRoot: '/',
    httpNodeRoot: false,
    logging: { console: { level: 'off' } },
    externalModules: { palette: { allowInstall: false } },
    editorTheme: { tours: false, palette: { catalogues: [] } },
  });
  app.use((_request, response, next) => {
    response.set('Content-Security-Policy', POLICY);
    next();
  });
  app.use(red.httpAdmin);
  await red.start();
  const { url, close } = await listen(server);
  return { url, close: () => red.stop().then(close) };
}
