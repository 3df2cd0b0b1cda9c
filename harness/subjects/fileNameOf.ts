import { idFromName } from '../scenario/checkScenario.js';

const PLAIN_NAME = /^[A-Za-z0-9][\w .-]{0,59}$/;

/** A subject's name, as it stands in the names of files. Goldens are filed under this, so it must never change. */
export function fileNameOf(subjectName: string): string {
  return PLAIN_NAME.test(subjectName) ? subjectName : idFromName(subjectName);
}
