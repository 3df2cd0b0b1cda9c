import { InputError } from '../../errors/InputError.js';
import { LIMITS } from '../../limits.js';
import type { FileText } from '../Document.js';

export const ALIASES_TOO_DEEP = `aliases nest deeper than the limit of ${LIMITS.nesting} levels, or refer to themselves.`;
export const ALIASES_TOO_MANY = `aliases expand to more than the limit of ${LIMITS.aliasExpansion} values.`;

/** Aliases share their value, so this takes no longer than the file is long. */
export function limitAliases(values: unknown[], fileText: FileText): void {
  const refuse = (reason: string): never => {
    throw new InputError(
      reason,
      fileText.placeAt(Math.max(0, fileText.text.search(/[\s[,]\*\S/) + 1)),
    );
  };
  const measured = new Map<object, { size: number; height: number }>();
  let written = 0;
  const measure = (value: unknown, depth: number): { size: number; height: number } => {
    written++;
    if (typeof value !== 'object' || value === null) return { size: 1, height: 0 };
    const known = measured.get(value);
    if (depth + (known?.height ?? 0) > LIMITS.nesting + 1) {
      refuse(ALIASES_TOO_DEEP);
    }
    if (known) return known;
    const total = { size: 1, height: 1 };
    for (const member of Object.values(value)) {
      const { size, height } = measure(member, depth + 1);
      total.size += size;
      total.height = Math.max(total.height, height + 1);
    }
    measured.set(value, total);
    return total;
  };
  if (measure(values, 0).size - written > LIMITS.aliasExpansion) {
    refuse(ALIASES_TOO_MANY);
  }
}
