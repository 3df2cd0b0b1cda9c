import type { Finding } from './Result.js';
import type { Verdicts } from './Watcher.js';

/** What one play of one scenario has shown so far. */
export class Ledger implements Verdicts {
  /** Broken laws and golden mismatches, after which play goes on. The caller empties it. */
  readonly findings: Finding[] = [];
  readonly policies: Record<string, string> = {};
  /** The policies that the watchers saw in passing. */
  readonly choices = new Map<string, string>();
  readonly appliedLaws = new Set<string>();
  isExcused = false;
  onApplied: ((clause: string, where: string) => void) | undefined;

  report(finding: Finding): void {
    this.findings.push(finding);
  }

  applied(clause: string, where: () => string): void {
    this.appliedLaws.add(clause);
    this.onApplied?.(clause, where());
  }

  chose(clause: string, policy: string): void {
    this.appliedLaws.add(clause);
    this.choices.set(clause, policy);
  }

  excuse(): void {
    this.isExcused = true;
  }
}
