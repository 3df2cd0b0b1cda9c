import type { ChildProcess } from 'node:child_process';
import { descendantsOf } from './descendantsOf.js';
import { WindowsTree } from './WindowsTree.js';

/** A process that we may not signal is found again by every search. */
const MAX_SEARCHES = 10;

/** A process that we started as the leader of a group, and all that it has started. */
export class ProcessTree {
  private readonly windows = process.platform === 'win32' ? new WindowsTree() : null;
  private noted: number[] = [];

  constructor(private readonly child: ChildProcess) {}

  /** Before it exits, which leaves its children with no parent to be found by. */
  noteDescendants(): void {
    if (this.windows) this.windows.noteDescendants(this.idWhileAlive());
    else this.noted = descendantsOf(this.idWhileAlive());
  }

  terminate(): void {
    if (this.windows) this.windows.kill(this.idWhileAlive());
    else signalEach([...this.group(), ...this.noted], 'SIGTERM');
  }

  kill(): void {
    if (this.windows) this.windows.kill(this.idWhileAlive());
    else signalEach([...this.group(), ...withGroups(this.freeze())], 'SIGKILL');
  }

  /** For a process of our own, which may have noted descendants that only it still knows of. */
  killAllButRoot(): void {
    if (this.windows) return this.kill();
    signalEach(withGroups(this.freeze().filter((pid) => pid !== this.child.pid)), 'SIGKILL');
    signalEach(this.group(), 'SIGTERM');
    signalEach(this.group(), 'SIGCONT');
  }

  /** Gives all of them. Each is stopped before its children are looked for, so none can start one unseen. */
  private freeze(): number[] {
    const frozen: number[] = [];
    let found = [...this.idWhileAlive(), ...this.noted];
    for (let search = 0; search < MAX_SEARCHES && found.length > 0; search++) {
      frozen.push(...signalEach(found, 'SIGSTOP'));
      found = descendantsOf(frozen);
    }
    return [...frozen, ...found];
  }

  /** Once it has ended, the system may give its id to a process that is not ours. */
  private idWhileAlive(): number[] {
    const { pid, exitCode, signalCode } = this.child;
    return pid !== undefined && exitCode === null && signalCode === null ? [pid] : [];
  }

  private group(): number[] {
    return this.child.pid === undefined ? [] : [-this.child.pid];
  }
}

/** A group that one of them leads may hold orphans, which no parent leads to. */
function withGroups(pids: readonly number[]): number[] {
  return pids.flatMap((pid) => [-pid, pid]);
}

/** Gives the targets that were still there. */
function signalEach(targets: readonly number[], signal: NodeJS.Signals): number[] {
  return targets.filter((target) => {
    try {
      return process.kill(target, signal);
    } catch {
      return false;
    }
  });
}
