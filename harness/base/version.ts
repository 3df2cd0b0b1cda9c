import { readFileSync } from 'node:fs';
import { packagePath } from './files/packageRoot.js';

export const VERSION = (
  JSON.parse(readFileSync(packagePath('package.json'), 'utf8')) as { version: string }
).version;
