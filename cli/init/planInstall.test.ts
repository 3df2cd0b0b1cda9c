import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { load } from 'js-yaml';
import { packagePath } from '../../harness/base/files/packageRoot.js';
import { CLI, project } from '../testing/cli.js';

const COPY = '.github/scrollproof/scrollproof-0.1.0.tgz';
const manifest = (spec) => `{\n\t"devDependencies": { "scrollproof": "${spec}" }\n}\n`;

function init(spec, files = {}) {
  const user = project({
    'my downloads/scrollproof-0.1.0.tgz': 'packed',
    'app/package.json': manifest(spec),
    ...files,
  });
  const options = { ...user.options, cwd: user.path('app') };
  const git = (...args) => spawnSync('git', args, options).stdout;
  git('init');
  const { stdout } = spawnSync(process.execPath, [CLI, 'init'], options);
  git('add', '-A');
  const read = (name) => user.read(`app/${name}`);
  const install = load(read('.github/workflows/scrollproof.yml')).jobs.conformance.steps[2].run;
  return { stdout, read, install, tracked: git('ls-files').split('\n') };
}

test.each(['../my downloads', '.'])('a tarball in "%s" that git lacks is brought in', (folder) => {
  const spec = `file:${folder}/scrollproof-0.1.0.tgz`;
  const lock = (path) => `{ "other": "file:../other.tgz", "resolved": "${path}" }`;
  const { read, install, tracked } = init(spec, {
    'app/scrollproof-0.1.0.tgz': 'packed',
    'app/.gitignore': '*.tgz\n',
    'app/package-lock.json': lock(spec),
  });
  expect([install, read(COPY), tracked]).toEqual([
    'npm ci',
    'packed',
    expect.arrayContaining([COPY]),
  ]);
  expect(read('package.json')).toBe(manifest(`file:${COPY}`));
  expect(read('package-lock.json')).toBe(lock(`file:${COPY}`));
});

test('what the job cannot reach is named, and a project of pnpm is installed by it', () => {
  const { stdout, read, install } = init('link:../scrollproof', { 'app/pnpm-lock.yaml': '' });
  expect(stdout).toContain('The job cannot install scrollproof from link:../scrollproof');
  expect([read('package.json'), install]).toEqual([
    manifest('link:../scrollproof'),
    expect.stringContaining('pnpm'),
  ]);
});

test('a copy that was never built says what to do', () => {
  const { bin } = JSON.parse(readFileSync(packagePath('package.json'), 'utf8'));
  const user = project({ [bin.scrollproof]: readFileSync(packagePath(bin.scrollproof)) });
  expect(spawnSync(process.execPath, [bin.scrollproof, 'run'], user.options)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/--ignore-scripts=false[^]*onlyBuiltDependencies/),
  });
});
