import { EVENT_ID, getScalarValue, loadAll, parseEvents, YAMLException } from 'js-yaml';
import { InputError } from '../errors/InputError.js';
import type { Place } from '../errors/InputError.js';
import { messageOf } from '../errors/messageOf.js';
import type { DataPath } from '../errors/Problem.js';
import { LIMITS } from '../limits.js';
import { placesIn } from './Document.js';
import type { Document } from './Document.js';

/** Every document of the file, less the empty ones. */
export function parseYaml(text: string, file: string): Document[] {
  let values: unknown[];
  try {
    values = loadAll(text, { maxDepth: LIMITS.nesting });
  } catch (error) {
    throw syntaxError(error, text, file);
  }
  if (text.includes('*')) limitAliases(values, text, file);
  const placeAt = placesIn(file, text);
  let outlines: Outline[] | undefined;
  const documents = values.map((value, index): Document => {
    const locate = (path: DataPath): Place =>
      placeAt(offsetOf((outlines ??= outline(text))[index], path));
    return { value, source: { file, locate } };
  });
  return documents.filter(({ value }) => value !== null && value !== undefined);
}

function syntaxError(error: unknown, text: string, file: string): InputError {
  if (!(error instanceof YAMLException))
    return new InputError(`invalid YAML: ${messageOf(error)}.`, { file });
  const place = placesIn(file, text)(error.mark?.position ?? 0);
  const line = place.line ?? 1;
  const nearby = text.split('\n', line + 1).slice(Math.max(0, line - 2));
  const tabbed = nearby.findIndex((each) => /^ *\t\s*[^\s#]/.test(each));
  if (tabbed >= 0) {
    return new InputError('a tab is used as indentation; YAML needs spaces.', {
      file,
      line: Math.max(1, line - 1) + tabbed,
    });
  }
  if (/maxDepth/.test(error.reason)) {
    return new InputError(
      `the nesting is deeper than the limit of ${LIMITS.nesting} levels.`,
      place,
    );
  }
  return new InputError(
    `invalid YAML: ${error.reason.replace('duplicated mapping key', 'duplicate key; keep one of the two')}.`,
    place,
  );
}

/** Aliases share their value, so this takes no longer than the file is long. */
function limitAliases(values: unknown[], text: string, file: string): void {
  const refuse = (reason: string): never => {
    throw new InputError(reason, placesIn(file, text)(Math.max(0, text.search(/[\s[,]\*\S/) + 1)));
  };
  const measured = new Map<object, { size: number; height: number }>();
  let written = 0;
  const measure = (value: unknown, depth: number): { size: number; height: number } => {
    written++;
    if (typeof value !== 'object' || value === null) return { size: 1, height: 0 };
    const known = measured.get(value);
    if (depth + (known?.height ?? 0) > LIMITS.nesting + 1) {
      refuse(
        `aliases nest deeper than the limit of ${LIMITS.nesting} levels, or refer to themselves.`,
      );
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
    refuse(`aliases expand to more than the limit of ${LIMITS.aliasExpansion} values.`);
  }
}

/** Where a node starts. A mapping's members alternate: key, value. */
interface Outline {
  readonly offset: number;
  readonly isMapping?: boolean;
  readonly text?: string;
  readonly members: Outline[];
}

function outline(text: string): Outline[] {
  const documents: Outline[] = [];
  const open: Outline[][] = [];
  for (const event of parseEvents(text, {})) {
    const siblings = open.at(-1);
    if (event.type === EVENT_ID.DOCUMENT) open.push(documents);
    else if (event.type === EVENT_ID.POP) open.pop();
    else if (event.type === EVENT_ID.ALIAS)
      siblings?.push({ offset: event.anchorStart, members: [] });
    else if (event.type === EVENT_ID.SCALAR) {
      siblings?.push({ offset: event.valueStart, text: getScalarValue(text, event), members: [] });
    } else {
      const node = { offset: event.start, isMapping: event.type === EVENT_ID.MAPPING, members: [] };
      siblings?.push(node);
      open.push(node.members);
    }
  }
  return documents;
}

function offsetOf(document: Outline | undefined, path: DataPath): number {
  let node = document;
  let offset = node?.offset ?? 0;
  for (const key of path) {
    const members = node?.members ?? [];
    const index = node?.isMapping
      ? members.findIndex((each, at) => at % 2 === 0 && each.text === key)
      : Number(key);
    const found = members[index];
    if (!found) break;
    if (found.offset >= 0) offset = found.offset;
    node = node?.isMapping ? members[index + 1] : found;
  }
  return Math.max(0, offset);
}
