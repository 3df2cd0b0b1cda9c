import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';

type ChildAndParent = readonly [number, number];

/** Those that left a process group are found through their parents, so ask while those live. */
export function descendantsOf(ancestors: readonly number[]): number[] {
  if (ancestors.length === 0) return [];
  // A slim container has no `ps`.
  const table = process.platform === 'linux' ? readProc() : askPs();
  const family = new Set(ancestors);
  for (const member of family)
    for (const [child, parent] of table) if (parent === member) family.add(child);
  return [...family].filter((member) => !ancestors.includes(member));
}

function readProc(): ChildAndParent[] {
  try {
    return readdirSync('/proc').flatMap((name) => (/^\d+$/.test(name) ? readStat(name) : []));
  } catch {
    return askPs();
  }
}

function readStat(pid: string): ChildAndParent[] {
  try {
    const stat = readFileSync(`/proc/${pid}/stat`, 'latin1');
    // The program's name comes in brackets, and may hold anything; then the state, and the parent.
    return [[Number(pid), Number(stat.slice(stat.lastIndexOf(')') + 2).split(' ')[1])]];
  } catch {
    // It has ended since the folder was listed.
    return [];
  }
}

function askPs(): ChildAndParent[] {
  const table = spawnSync('ps', ['-A', '-o', 'pid=,ppid='], { encoding: 'utf8' }).stdout ?? '';
  return [...table.matchAll(/(\d+)\s+(\d+)/g)].map((row) => [Number(row[1]), Number(row[2])]);
}
