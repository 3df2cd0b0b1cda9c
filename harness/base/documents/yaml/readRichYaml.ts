import { constructFromEvents, CORE_SCHEMA, mergeTag, parseEvents, YAMLException } from 'js-yaml';
import type { Event } from 'js-yaml';
import { InputError } from '../../errors/InputError.js';
import { messageOf } from '../../errors/messageOf.js';
import { LIMITS } from '../../limits.js';
import type { Document, FileText } from '../Document.js';
import { ALIASES_TOO_MANY, limitAliases } from './limitAliases.js';
import { findLostColour, findSwallowingColour } from './lostColours.js';
import { yamlLocator } from './yamlLocator.js';

export const SCHEMA = CORE_SCHEMA.withTags(mergeTag);
export const DUPLICATE_KEY = 'duplicate key; keep one of the two';

/** All of YAML, by js-yaml. */
export function readRichYaml(fileText: FileText): Document[] {
  const values = new Passage(fileText, 0, fileText.text.length).values();
  if (fileText.text.includes('*')) limitAliases(values, fileText);
  const locate = yamlLocator(fileText.text);
  return values.map((value, index) => ({
    value,
    source: fileText.sourceOf((path) => locate(index, path)),
  }));
}

/** A part of a file that is YAML by itself, if it is indented by `column`. */
export class Passage {
  readonly events: Event[];
  private readonly source: string;

  constructor(
    private readonly fileText: FileText,
    private readonly start: number,
    end: number,
    private readonly column = 0,
    depth = 0,
  ) {
    this.source = ' '.repeat(column) + fileText.text.slice(start, end);
    this.events = this.explained(() =>
      parseEvents(this.source, { maxDepth: LIMITS.nesting - depth }),
    );
  }

  values(): unknown[] {
    const { source, events } = this;
    const lost = findLostColour(source, events);
    if (lost) throw new InputError(lost.reason, this.fileText.placeAt(this.inFile(lost.offset)));
    const options = { source, schema: SCHEMA, maxTotalMergeKeys: LIMITS.aliasExpansion };
    return this.explained(() => constructFromEvents(events, options));
  }

  private inFile(offset: number): number {
    return this.start + Math.max(0, offset - this.column);
  }

  private explained<T>(read: () => T): T {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof YAMLException))
        throw new InputError(`invalid YAML: ${messageOf(error)}.`, { file: this.fileText.file });
      throw syntaxError(this.fileText, this.inFile(error.mark?.position ?? 0), error.reason);
    }
  }
}

export function syntaxError(fileText: FileText, offset: number, reason: string): InputError {
  const { text, file } = fileText;
  const tab = tabNear(text, offset);
  if (tab !== undefined) {
    const { line } = fileText.placeAt(tab);
    return new InputError('a tab is used as indentation; YAML needs spaces.', { file, line });
  }
  const place = fileText.placeAt(offset);
  if (/maxDepth/.test(reason))
    return new InputError(
      `the nesting is deeper than the limit of ${LIMITS.nesting} levels.`,
      place,
    );
  if (/maxTotalMergeKeys/.test(reason)) return new InputError(ALIASES_TOO_MANY, place);
  const lost = findSwallowingColour(text, offset);
  if (lost) return new InputError(lost.reason, fileText.placeAt(lost.offset));
  const cause = reason.replace('duplicated mapping key', DUPLICATE_KEY);
  return new InputError(`invalid YAML: ${cause}.${fileText.hintAt(offset, 2)}`, place);
}

/** The start of the line before, this line or the next, if a tab indents it. */
function tabNear(text: string, offset: number): number | undefined {
  const startOf = (at: number): number => (at <= 0 ? 0 : text.lastIndexOf('\n', at - 1) + 1);
  const own = startOf(offset);
  const tabbed = / *\t[^\S\n]*[^\s#]/y;
  return [startOf(own - 1), own, text.indexOf('\n', offset) + 1 || own].find((start) => {
    tabbed.lastIndex = start;
    return tabbed.test(text);
  });
}
