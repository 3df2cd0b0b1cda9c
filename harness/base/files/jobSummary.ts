import { statSync } from 'node:fs';
import type { BigIntStats } from 'node:fs';
import { isSameFile } from './writeInPlace.js';

/** The file in which GitHub Actions collects a step's summary, under any of its names. */
export function isJobSummary(file: string): boolean {
  const [summary, other] = [inspect(process.env.GITHUB_STEP_SUMMARY), inspect(file)];
  return summary !== undefined && other !== undefined && isSameFile(summary, other);
}

export function bytesInJobSummary(): number {
  return Number(inspect(process.env.GITHUB_STEP_SUMMARY)?.size ?? 0);
}

function inspect(file: string | undefined): BigIntStats | undefined {
  try {
    return file ? statSync(file, { bigint: true }) : undefined;
  } catch {
    return undefined;
  }
}
