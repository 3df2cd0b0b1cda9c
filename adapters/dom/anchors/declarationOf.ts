import { Unsupported } from '../protocol.js';
import type { Edge, Rule } from './requests.js';

/** What a box's rules may name. */
export interface Family {
  readonly parent: string | null;
  /** The `anchor-name` of each earlier sibling. */
  readonly anchors: ReadonlyMap<string, string>;
}

const isFar = (edge: string): boolean => edge === 'right' || edge === 'bottom';

/** A rule as the value of the CSS property that has its edge's name. */
export function declarationOf(edge: Edge, rule: Rule | null, family: Family): string {
  if (rule === null) return '';
  if (typeof rule === 'number') {
    if (rule < 0) throw new Unsupported('CSS has no negative lengths');
    return `${rule}px`;
  }
  const inset = (reference: string): string => insetTo(reference, edge, family);
  const place =
    'to' in rule
      ? inset(rule.to)
      : `${inset(rule.between[0])} * (1 - ${rule.share}) + ${inset(rule.between[1])} * ${rule.share}`;
  // An inset points inward, so that of a far edge runs against the offset.
  return `calc(${place} ${isFar(edge) ? '-' : '+'} ${rule.offset ?? 0}px)`;
}

function insetTo(reference: string, edge: Edge, { parent, anchors }: Family): string {
  const dot = reference.lastIndexOf('.');
  const [id, side] = [reference.slice(0, dot), reference.slice(dot + 1)];
  // A containing block cannot be an anchor. Percentages are the way to its edges.
  if (id === parent) return isFar(side) === isFar(edge) ? '0%' : '100%';
  const anchor = anchors.get(id);
  if (!anchor) throw new Unsupported('a rule can name only the parent or an earlier sibling');
  return `anchor(${anchor} ${side})`;
}
