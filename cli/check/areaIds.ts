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

export function resultId(address: string, selector: string, scenarioId: string): string {
  return `${pagePrefix(address)}${shortId(selector, 10)}.${scenarioId.replace(/^view\./, '')}`;
}
