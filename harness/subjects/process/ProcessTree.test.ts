import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from '@jest/globals';
import { ProcessTree } from './ProcessTree.js';

// Each sleeper ends by itself, and is told from other processes by the length of its sleep.
const lengthOf = (digit) => `20.${digit}${process.pid}`;
const sleepers = (length) =>
  spawnSync('ps', ['-A', '-o', 'args='], { encoding: 'utf8' })
    .stdout.split('\n')
    .filter((line) => line.trim() === `sleep ${length}`);

async function start(script) {
  const child = spawn(process.execPath, ['-e', script], { detached: true });
  await once(child.stdout, 'data');
  return child;
}

async function leftAfterKilling(child, length) {
  expect(sleepers(length)).not.toEqual([]);
  new ProcessTree(child).kill();
  await once(child, 'exit');
  for (let tries = 0; tries < 50 && sleepers(length).length > 0; tries++) await setTimeout(50);
  return sleepers(length);
}

test('a process that keeps starting detached children leaves none', async () => {
  const length = lengthOf(1);
  const child = await start(`
    for (let n = 0; n < 300; n++) {
      child_process.spawn('sleep', ['${length}'], { detached: true, stdio: 'ignore' });
      if (n === 20) fs.writeSync(1, 'under way');
    }`);
  expect(await leftAfterKilling(child, length)).toEqual([]);
});

test('an orphan in the group of a detached child is ended too', async () => {
  const length = lengthOf(2);
  const child = await start(`
    const script = '(sleep ${length} &); sleep 0.2; echo orphaned; exec sleep 20';
    child_process.spawn('sh', ['-c', script], { detached: true, stdio: 'inherit' });`);
  expect(await leftAfterKilling(child, length)).toEqual([]);
});
