import type { Cell } from '../play/results/buildMatrix.js';

const WORDS = {
  passed: 'pass',
  failed: 'FAIL',
  errored: 'ERROR',
  unsupported: '-',
  differed: 'differs',
};

export function cellText({ status, policy, unsupported, minor }: Cell): string {
  if (minor) return 'minor';
  return policy ?? WORDS[status] + (unsupported ? '*' : '');
}
