import { InputError } from '../../base/errors/InputError.js';

/** It goes into a folder's name and an installer's arguments, so it is no range, path or flag. */
const EXACT = /^v?\d+(\.\d+){1,3}([-+.]?[a-z\d]+([-.][a-z\d]+)*)?$/i;

/** `ratatui@0.30.0`. */
export function splitVersion(subject: string): { name: string; version: string | undefined } {
  const at = subject.indexOf('@');
  return at > 0
    ? { name: subject.slice(0, at), version: subject.slice(at + 1) }
    : { name: subject, version: undefined };
}

export function checkVersion(name: string, version: string | undefined): void {
  if (version !== undefined && (version.length > 64 || !EXACT.test(version)))
    throw new InputError(`"${version}" is not an exact version. Write it as in ${name}@1.2.3.`);
}

/** For a subject whose library is the one that the machine has. `how` says how to get another. */
export function refuseVersion(name: string, version: string | undefined, how: string): void {
  if (version !== undefined)
    throw new InputError(
      `the subject "${name}" uses what is installed, and takes no version. ${how}`,
    );
}
