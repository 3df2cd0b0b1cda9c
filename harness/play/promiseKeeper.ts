import type { Request } from '../subjects/protocol/messages.js';
import type { Subject } from '../subjects/Subject.js';
import { checkAdapter } from './checkAdapter.js';
import type { KindChecks } from './checkAdapter.js';
import type { Rules } from './Rules.js';

/**
 * A subject may answer "unsupported" to an odd request. If it says so to the plainest use of what
 * it declares, as `adapter check` tries that, then the scenarios that it dodges are errored.
 */
export function promiseKeeper(
  subject: Subject,
  rules: Rules,
  loadChecks: () => Promise<KindChecks[]>,
): (request: Request) => Promise<string | undefined> {
  let broken: Promise<Map<string, string>> | undefined;
  const findBroken = async (): Promise<Map<string, string>> => {
    const found = new Map<string, string>();
    for await (const { title, declined } of checkAdapter(subject, rules, await loadChecks())) {
      if (!declined || found.has(sortOf(declined))) continue;
      found.set(
        sortOf(declined),
        `it answers "unsupported" to what it declares; "adapter check" fails at: ${title}`,
      );
    }
    return found;
  };
  return async (request) => (await (broken ??= findBroken())).get(sortOf(request));
}

/** Requests of one sort need the same capability. */
function sortOf(request: Request): string {
  if (request.op === 'wheel' && !Number.isInteger(request.notches)) return 'part of a notch';
  if (request.op === 'new') return `new ${request.kind} ${request.in !== undefined}`;
  return request.op === 'call' ? `call ${request.method}` : request.op;
}
