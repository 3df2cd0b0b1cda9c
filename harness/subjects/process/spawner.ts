import * as childProcess from 'node:child_process';
import { requireLazily } from '../../base/files/requireLazily.js';

type Spawner = Pick<typeof childProcess, 'spawn' | 'spawnSync'>;

const crossSpawn = requireLazily<{ spawn: Spawner['spawn']; sync: Spawner['spawnSync'] }>(
  'cross-spawn',
);

/** On Windows, Node refuses to start a `.cmd` program such as npx, and quotes nothing for the shell. */
export function spawner(): Spawner {
  if (process.platform !== 'win32') return childProcess;
  return { spawn: crossSpawn().spawn, spawnSync: crossSpawn().sync };
}
