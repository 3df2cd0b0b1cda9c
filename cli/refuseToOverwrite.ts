import { existsSync } from 'node:fs';
import { InputError } from '../harness/base/errors/InputError.js';

export function refuseToOverwrite(file: string, force: boolean | undefined): void {
  if (!force && existsSync(file))
    throw new InputError('it exists already; --force replaces it.', { file });
}
