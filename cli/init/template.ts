import { readFileSync } from 'node:fs';
import { packagePath } from '../../harness/base/files/packageRoot.js';

export function template(...path: readonly string[]): string {
  return readFileSync(packagePath('cli', 'templates', ...path), 'utf8');
}
