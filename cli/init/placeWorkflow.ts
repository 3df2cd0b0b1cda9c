import { spawnSync } from 'node:child_process';
import { posix } from 'node:path';

/** GitHub reads workflows only at the top of a repository. One for a subfolder goes there, and works in that folder. */
export function placeWorkflow(file: string, text: string): [file: string, text: string] {
  const { status, stdout } = spawnSync('git', ['rev-parse', '--show-prefix'], { encoding: 'utf8' });
  const folder = status === 0 ? stdout.trim().replace(/\/$/, '') : '';
  if (folder === '') return [file, text];
  const top = folder.replace(/[^/]+/g, '..');
  const defaults = `defaults:\n  run:\n    working-directory: ${JSON.stringify(folder)}\n`;
  return [
    `${top}/${file.replace(/\.yml$/, '')}-${folder.replace(/[^\w.]+/g, '-')}.yml`,
    text
      .replace(/^jobs:/m, (line) => defaults + line)
      // What an action is given starts at the top all the same.
      .replace(
        /^( +path: )"?([^"\n]+)"?$/gm,
        (_line, key: string, path: string) => key + JSON.stringify(posix.join(folder, path)),
      ),
  ];
}
