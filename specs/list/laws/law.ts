import type { Breach } from '../../view/laws/law.js';
import { hasRoom } from '../watch/Frame.js';
import type { ListMoment } from '../watch/ListMoment.js';

export interface ListBreach extends Breach {
  /** The stretch of the viewport that is at fault, from its top, for the picture. */
  readonly band?: readonly [top: number, bottom: number];
}

/** The law does not apply; it holds; it is broken; or the name of a policy. */
export type ListVerdict = undefined | true | ListBreach | string;

export interface ListLaw {
  readonly clause: string;
  readonly check: (moment: ListMoment) => ListVerdict;
}

export function listLaw(name: string, check: ListLaw['check']): ListLaw {
  return { clause: `list.${name}`, check };
}

/** For what may be wrong for a frame or two, while rows are mounted and measured. */
export function lawAtRest(name: string, check: ListLaw['check']): ListLaw {
  return listLaw(name, (moment) =>
    moment.isAtRest && hasRoom(moment.now) ? check(moment) : undefined,
  );
}

export function neighbours<T>(items: readonly T[]): [T, T][] {
  return items.slice(1).map((item, at) => [items[at] as T, item]);
}

/** The first breach; or whether anything was checked. */
export function firstBreach<T>(
  items: readonly T[],
  check: (item: T) => ListBreach | false | undefined,
): ListVerdict {
  for (const item of items) {
    const breach = check(item);
    if (breach) return breach;
  }
  return items.length > 0 || undefined;
}
