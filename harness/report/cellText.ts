import type { Cell } from '../play/results/buildMatrix.js';

const WORDS = {
  passed: 'pass',
  failed: 'FAIL',
  errored: 'ERROR',
  unsupported: '-',
  differed: 'differs',
};

export function cellText({ status, policy, unsupported }: Cell): string {
  return policy ?? WORDS[status] + (unsupported ? '*' : '');
}
