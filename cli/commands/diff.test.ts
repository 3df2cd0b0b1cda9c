import { readdirSync } from 'node:fs';
import { beforeAll, expect, test } from '@jest/globals';
import { packagePath } from '../../harness/base/files/packageRoot.js';
import { project } from '../testing/cli.js';

const { cli, read, path } = project({
  'long.yaml': `scrollproof: 1
name: Long content
steps:
  - { new: view, as: v, args: [230, 190, 20, 900] }
  - { drag: v.vertical.thumb, by: [0, 30] }
  - { call: v.setContentSize, args: [20, 100000] }
`,
});

beforeAll(() => {
  cli(
    'run',
    'long.yaml',
    '--subject',
    'reference-scrollpane',
    '--reporter',
    'json=good.json',
    '--reporter',
    'badge=good.svg',
  );
  cli(
    'run',
    'long.yaml',
    '--subject',
    'reference-modulargui',
    '--reporter',
    'json=bad.json',
    '--reporter',
    'badge',
    '--reporter',
    'findings',
  );
});

test('diff fails only on what is new, and tells it to each reporter', () => {
  expect(
    cli(
      'diff',
      'good.json',
      'bad.json',
      '--reporter',
      'markdown=pr.md',
      '--reporter',
      'html=d.html',
    ),
  ).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(
      /^New\n {2}view\.thumb-visible.*1 new, 0 mended, 0 unchanged\n$/s,
    ),
  });
  expect(read('pr.md')).toMatch(/### New\n\n- view\.thumb-visible/);
  expect(read('d.html')).toContain('1 new, 0 mended');
  expect(cli('diff', 'bad.json', 'good.json')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('0 new, 1 mended'),
  });
});

test("diff reads the first release's reports, and names a file that is none", () => {
  const samples = packagePath('cli/firstRelease/samples');
  const old = readdirSync(samples, { recursive: true, encoding: 'utf8' }).find((name) =>
    /report.*\.json$/.test(name),
  );
  expect(cli('diff', `${samples}/${old}`, `${samples}/${old}`)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('0 new, 0 mended'),
  });
  expect(cli('diff', 'long.yaml', 'good.json')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('long.yaml'),
  });
});

test('a finding is written up in words, with its picture', () => {
  const folder = 'scrollproof-output/findings';
  expect(readdirSync(path(folder))).toEqual([
    '1-view.thumb-visible.md',
    '1-view.thumb-visible.png',
  ]);
  const text = read(`${folder}/1-view.thumb-visible.md`);
  for (const words of [
    'In reference-modulargui 0.',
    '1. Make a scroll view of 230 × 190, with content of 20 × 900.',
    '2. Drag from the middle of the vertical thumb, 30 down.',
    '3. Resize the content to 20 × 100000.',
    '## Expected\n\nWhile there is anything to scroll to',
    '## Actual\n\nVertically, the thumb is 0 long',
    '(1-view.thumb-visible.png)',
  ])
    expect(text).toContain(words);
});

test('the badge gives the verdict', () => {
  expect(read('good.svg')).toContain('aria-label="scrollproof: 1 passed"');
  expect(read('scrollproof-output/badge.svg')).toContain('aria-label="scrollproof: 1 finding"');
});

test('a version that is not exact is refused before anything is installed', () => {
  for (const subject of ['ratatui@latest', 'ratatui@../x', 'ratatui@', 'reference@1.0.0'])
    expect(cli('run', 'long.yaml', '--subject', subject)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('version'),
    });
});
