import type { Launch } from '../process/Launch.js';

/**
 * Sets a subject up, if that is not done yet, and says how to start it. `version` is the library's,
 * where the user asked for another than the pinned one. Throws an `InputError`.
 */
export type Prepare = (subject: string, version?: string) => Promise<Launch>;
