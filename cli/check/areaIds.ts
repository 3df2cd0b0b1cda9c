import { maskSecrets } from '../../harness/browser/maskSecrets.js';
import { idFromName } from '../../harness/scenario/checkScenario.js';

/** Ids have at most 100 characters. Expected failures are filed under these, so they must never change. */
function shortId(name: string, letters: number): string {
  const id = idFromName(name);
  return `${id.slice(0, -9).slice(-letters).replace(/^-/, '')}-${id.slice(-8)}`;
}

/** What the ids of a page's results start with. A local server's port may differ from run to run. */
export function pagePrefix(address: string): string {
  const path = address
    .replace(/^(https?:\/\/)?(localhost|127\.0\.0\.1|\[::1\])(:\d+)?\/?/, '/')
    .replaceAll('\\', '/');
  return `${shortId(path.replace(/^\.\//, ''), 14)}.`;
}

/**
 * One for each page, and free of its secrets. A page that would share an earlier one's gets its port
 * into it, or else its place among them.
 */
export function pagePrefixes(pages: readonly string[]): Map<string, string> {
  const prefixes = new Map<string, string>();
  for (const page of pages) {
    const masked = maskSecrets(page);
    const host = /^(?:https?:\/\/)?(?:[^/@]*@)?([^/]*)/.exec(masked)?.[1];
    const taken = new Set(prefixes.values());
    const prefix = ['', ` at ${host}`, ` ${prefixes.size}`]
      .map((more) => pagePrefix(masked + more))
      .find((each) => !taken.has(each));
    prefixes.set(page, prefix ?? '');
  }
  return prefixes;
}

export function resultId(prefix: string, selector: string, scenarioId: string): string {
  return `${prefix}${shortId(selector, 10)}.${scenarioId.replace(/^view\./, '')}`;
}
