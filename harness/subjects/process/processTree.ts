import { spawnSync } from 'node:child_process';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const running = new Set<number>();

/** Makes sure that a process we started, and its children, do not outlive us. */
export function adopt(pid: number): void {
  if (running.size === 0) {
    process.on('exit', killAll);
    for (const signal of SIGNALS) process.on(signal, onSignal);
  }
  running.add(pid);
}

/** Those that left its process group are found through their parents, so ask while it lives. */
export function descendantsOf(pid: number): number[] {
  if (process.platform === 'win32') return [];
  const table = spawnSync('ps', ['-A', '-o', 'pid=,ppid='], { encoding: 'utf8' }).stdout ?? '';
  const rows = [...table.matchAll(/(\d+)\s+(\d+)/g)].map(
    (row) => [Number(row[1]), Number(row[2])] as const,
  );
  const family = [pid];
  for (const member of family)
    family.push(...rows.filter(([, parent]) => parent === member).map(([child]) => child));
  return family.slice(1);
}

/** Signals its process group, which it leads, and the descendants. */
export function signalTree(
  pid: number,
  descendants: readonly number[],
  signal: 'SIGTERM' | 'SIGKILL',
): void {
  if (process.platform === 'win32') {
    spawnSync('taskkill', ['/pid', String(pid), '/t', '/f']);
    return;
  }
  for (const target of [-pid, ...descendants]) {
    try {
      process.kill(target, signal);
    } catch {
      // It has gone already.
    }
  }
}

export function release(pid: number): void {
  running.delete(pid);
  if (running.size > 0) return;
  process.off('exit', killAll);
  for (const signal of SIGNALS) process.off(signal, onSignal);
}

function killAll(): void {
  for (const pid of running) {
    signalTree(pid, descendantsOf(pid), 'SIGKILL');
    release(pid);
  }
}

function onSignal(signal: NodeJS.Signals): void {
  // A command with a handler of its own, such as the recorder, closes its subject itself.
  if (process.listenerCount(signal) > 1) return;
  killAll();
  process.kill(process.pid, signal);
}
