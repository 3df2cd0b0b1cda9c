import { EVENT_ID, getScalarValue, parseEvents } from 'js-yaml';
import type { DataPath } from '../../errors/Problem.js';

/** Finds members in valid YAML, by the document's index. The first question parses the text again. */
export function yamlLocator(text: string): (document: number, path: DataPath) => number {
  let outlines: Outline[] | undefined;
  return (document, path) => offsetOf((outlines ??= outline(text))[document], path);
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
