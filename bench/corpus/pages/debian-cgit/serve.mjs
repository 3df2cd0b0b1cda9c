import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { listen } from '../../serveFolders.mjs';
import { build, writeFiles } from '../../setup/build.mjs';
import { fence } from '../../setup/fence.mjs';
import { run } from '../../setup/run.mjs';
import { librariesOf, unpackDebian } from '../../setup/unpackDebian.mjs';
import { history } from './history.mjs';

const CONFIG = `virtual-root=/
enable-commit-graph=1
enable-log-filecount=1
enable-log-linecount=1
repo.url=parcel
repo.path=parcel.git
repo.desc=Tracks orders and parcels
`;

/** @type {Record<string, string>} */
const FILES = {
  '/cgit.css': 'text/css',
  '/cgit.png': 'image/png',
  '/favicon.ico': 'image/x-icon',
};

/** @param {{ cache: string }} options */
export default async function serve({ cache }) {
  const root = await unpackDebian(import.meta.dirname, cache);
  const work = await build(import.meta.dirname, cache, async (cwd) => {
    writeFiles(cwd, { cgitrc: CONFIG });
    await run('git', ['init', '--bare', '--initial-branch=main', 'parcel.git'], { cwd });
    await run('git', ['--git-dir=parcel.git', 'fast-import'], { cwd, input: history() });
  });
  const server = createServer((request, response) => {
    answer(root, work, request.url ?? '/').then(
      ({ status, headers, body }) => response.writeHead(status, headers).end(body),
      () => response.writeHead(500).end(),
    );
  });
  return fence(await listen(server), 'parcel/log/?showmsg=1');
}

/**
 * Does what a web server does for cgit: serves its few files, and runs it for everything else.
 * @param {string} root
 * @param {string} cwd
 * @param {string} address
 */
async function answer(root, cwd, address) {
  const [path, query = ''] = address.split('?');
  if (path in FILES) {
    const body = readFileSync(join(root, 'usr/share/cgit', path));
    return { status: 200, headers: { 'Content-Type': FILES[path] }, body };
  }
  const env = { ...librariesOf(root), CGIT_CONFIG: 'cgitrc', PATH_INFO: path, QUERY_STRING: query };
  const output = await run(join(root, 'usr/lib/cgit/cgit.cgi'), [], { cwd, env });
  const end = output.indexOf('\n\n');
  const lines = output.toString('utf8', 0, end).split('\n');
  const { Status = '200', ...headers } = Object.fromEntries(lines.map((line) => line.split(': ')));
  return { status: Number.parseInt(Status, 10), headers, body: output.subarray(end + 2) };
}
