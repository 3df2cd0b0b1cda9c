import type { ListOptions } from '../../../core/list/List.js';
import type { Value } from '../../../harness/base/values/Value.js';
import type { Link } from '../../../harness/play/Link.js';
import { Unsupported } from '../../../harness/play/stops.js';
import { CAPABILITY_OF_METHOD } from '../../view/capabilities.js';
import { ON_PAGE } from '../../view/found/onPage.js';
import type { ListCapability } from '../kinds.js';
import { Rows } from '../Rows.js';

const NEEDS: Readonly<Record<string, ListCapability>> = {
  revealRow: 'reveal',
  focusRow: 'focus',
  savePlace: 'restore',
  restorePlace: 'restore',
  follows: 'following',
  headerEvery: 'pinned',
  contentWidth: 'horizontal',
};

/** What the arguments of `new` ask for. With none, the rows are not known. */
export function madeFrom([, , count, heights, options]: readonly Value[]): {
  rows: Rows | undefined;
  options: Partial<ListOptions>;
} {
  return count === undefined
    ? { rows: undefined, options: {} }
    : {
        rows: Rows.NONE.inserted(0, Number(count), heights as number[]),
        options: options as Partial<ListOptions>,
      };
}

/** Throws `Unsupported` for what the subject has not declared, and for a row that is not there. */
export function admitRequest(
  link: Link,
  method: string,
  args: readonly Value[],
  had: Rows | undefined,
): void {
  const { maxContent = Infinity, minWidth = 0, minHeight = 0 } = link.info.metrics;
  const made = method === 'new' ? madeFrom(args) : undefined;
  const asked = made
    ? Object.entries(made.options).flatMap(([name, value]) => (value ? name : []))
    : [method];
  for (const name of asked) {
    const needed = NEEDS[name] ?? CAPABILITY_OF_METHOD.get(name);
    if (needed) link.require(needed);
  }
  if (made && !made.rows) return link.require(ON_PAGE);
  if (method === 'revealRow' && args[1] !== 'nearest') link.require('reveal-aligned');
  if (had && args.flat().some((each) => typeof each === 'number' && !Number.isInteger(each)))
    link.require('fractional-sizes');
  const change = had?.after(method, args);
  if (typeof change === 'string') throw new Unsupported(`asks what no list takes: ${change}`);
  const rows = made?.rows ?? change?.rows;
  if (rows && rows.topOf(rows.count) > maxContent)
    throw new Unsupported(`needs content longer than its maxContent of ${maxContent}`);
  if ((made || method === 'setSize') && (Number(args[0]) < minWidth || Number(args[1]) < minHeight))
    throw new Unsupported(`needs a view smaller than its smallest, ${minWidth}×${minHeight}`);
}
