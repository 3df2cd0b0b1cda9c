import { spawnSync } from 'node:child_process';

interface Row {
  readonly id: number;
  readonly parent: number;
  readonly started: bigint;
}

/** Gives a program's standard output. */
export type Run = (program: string, args: readonly string[]) => string;

const LIST =
  'Get-CimInstance Win32_Process | Where-Object CreationDate | ForEach-Object { ($_.ProcessId, $_.ParentProcessId, $_.CreationDate.ToFileTimeUtc()) -join [char]32 }';

const runHidden: Run = (program, args) =>
  spawnSync(program, args, { encoding: 'utf8', windowsHide: true, timeout: 20_000 }).stdout ?? '';

/**
 * Windows has no process groups, and `taskkill /t` finds children only through a living parent.
 * It soon gives an id to another process, so each is known by its id and its start together.
 */
export class WindowsTree {
  private noted: Row[] = [];

  constructor(private readonly run: Run = runHidden) {}

  noteDescendants(roots: readonly number[]): void {
    if (roots.length === 0) return;
    const table = this.list();
    const family = new Set(table.filter(({ id }) => roots.includes(id)));
    for (const member of family) {
      for (const row of table)
        if (row.parent === member.id && row.started >= member.started) family.add(row);
    }
    this.noted = [...family].filter(({ id }) => !roots.includes(id));
  }

  kill(roots: readonly number[]): void {
    const noted = this.noted.splice(0);
    const left = (noted.length > 0 ? this.list() : []).filter((row) =>
      noted.some(({ id, started }) => id === row.id && started === row.started),
    );
    const ids = [...roots, ...left.map(({ id }) => id)];
    if (ids.length > 0)
      this.run('taskkill', ['/t', '/f', ...ids.flatMap((id) => ['/pid', `${id}`])]);
  }

  private list(): Row[] {
    const text = this.run('powershell', ['-NoProfile', '-NonInteractive', '-Command', LIST]);
    return Array.from(text.matchAll(/(\d+) (\d+) (\d+)/g), ([, id, parent, started = '0']) => ({
      id: Number(id),
      parent: Number(parent),
      started: BigInt(started),
    }));
  }
}
