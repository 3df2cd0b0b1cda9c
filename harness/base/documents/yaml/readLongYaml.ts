import { InputError } from '../../errors/InputError.js';
import { LIMITS } from '../../limits.js';
import type { Document, FileText } from '../Document.js';
import { costLimit, HOW_TO_READ_ANYWAY } from '../Tally.js';
import { Builder, LONG_COLLECTION } from './Builder.js';
import { PlainReader } from './PlainReader.js';
import { Passage, readRichYaml } from './readRichYaml.js';
import { NOT_PLAIN, Scanner } from './Scanner.js';
import { yamlLocator } from './yamlLocator.js';

/** Thrown when only js-yaml, given the whole file, can tell what a part of it means. */
const NEEDS_WHOLE = new Error('needs the whole file');
/** What a call of js-yaml costs, in marks. */
const CALL_MARKS = 20;
const CHARACTERS_A_MARK = 256;
const MARKS = new Set(Array.from('\n,:-?[{\\', (character) => character.charCodeAt(0)));
const VERSION_DIRECTIVE = /%YAML 1\.[12] *\n(?=---\s)/y;

/**
 * js-yaml keeps an object for every token of a file before it builds anything. A long file is nearly
 * all plain, so that is read directly, and js-yaml gets only the entries that are not.
 */
export function readLongYaml(fileText: FileText): Document[] {
  const outcome = new LongFile(fileText).read();
  if (typeof outcome !== 'number') return outcome;
  if (marksIn(fileText.text, 0, fileText.text.length) <= costLimit('richYamlMarks'))
    return readRichYaml(fileText);
  throw new InputError(
    `the YAML here is mistaken, or is not plain: a file of more than ${LIMITS.richYamlMarks} lines and punctuation marks must keep mostly to lists, mappings and scalars on one line. ${HOW_TO_READ_ANYWAY}${fileText.hintAt(outcome)}`,
    fileText.placeAt(outcome),
  );
}

/** A measure of what js-yaml would take for the text. */
function marksIn(text: string, start: number, end: number): number {
  let marks = CALL_MARKS + (end - start) / CHARACTERS_A_MARK;
  for (let at = start; at < end && marks <= LIMITS.richYamlMarks; at++)
    if (MARKS.has(text.charCodeAt(at))) marks++;
  return marks;
}

class LongFile {
  private readonly scanner: Scanner;
  private readonly builder: Builder;
  private readonly reader: PlainReader;
  private marksLeft: number = LIMITS.richYamlMarks;

  constructor(private readonly fileText: FileText) {
    const { text } = fileText;
    this.scanner = new Scanner(text.endsWith('\n') ? text : `${text}\n`);
    this.builder = new Builder(fileText);
    this.reader = new PlainReader(this.scanner, this.builder, (start, column, isItem) =>
      this.readRichEntry(start, column, isItem),
    );
  }

  /** The documents, or the offset at which it gave up. */
  read(): Document[] | number {
    const { scanner } = this;
    const documents: Document[] = [];
    try {
      scanner.skipBlank();
      VERSION_DIRECTIVE.lastIndex = scanner.at;
      if (scanner.column() === 0 && VERSION_DIRECTIVE.test(scanner.text))
        scanner.at = scanner.lineStart = VERSION_DIRECTIVE.lastIndex;
      while (scanner.at < scanner.text.length) {
        if (scanner.column() >= 0) documents.push(this.readDocument());
        else {
          scanner.at += 3;
          if (!scanner.skipBlank()) throw NOT_PLAIN;
        }
      }
      this.builder.refuseExcess(0);
      return documents;
    } catch (error) {
      if (error !== NOT_PLAIN && error !== NEEDS_WHOLE) throw error;
      return Math.min(scanner.at, this.fileText.text.length);
    }
  }

  private readDocument(): Document {
    const { scanner, builder, fileText } = this;
    const { lineStart, at: start } = scanner;
    builder.startDocument(start);
    const value = this.reader.node(-1, true);
    if (scanner.column() >= 0) throw NOT_PLAIN;
    const { at: end } = scanner;
    const source = fileText.sourceOf((path) =>
      end - start > LONG_COLLECTION
        ? (builder.offsetOf(value, path) ?? start)
        : lineStart + yamlLocator(fileText.text.slice(lineStart, end))(0, path),
    );
    return { value, source };
  }

  private readRichEntry(start: number, column: number, isItem: boolean): unknown {
    const { scanner, fileText, builder } = this;
    const end = endOfEntry(scanner.text, start, column, isItem);
    this.marksLeft -= marksIn(scanner.text, start, end);
    if (this.marksLeft < 0 || (!isItem && scanner.text.startsWith('<<', start))) throw NEEDS_WHOLE;
    const passage = new Passage(fileText, start, end, column, builder.depth - 1);
    // Its anchors and ours would not know each other.
    if (passage.events.some((event) => 'anchorStart' in event && event.anchorStart >= 0))
      throw NEEDS_WHOLE;
    const [entry, ...more] = passage.values();
    const members = typeof entry === 'object' && entry !== null ? Object.values(entry) : [];
    if (members.length !== 1 || more.length > 0) throw NEEDS_WHOLE;
    builder.tally.values += passage.events.length >> 1;
    scanner.at = scanner.lineStart = end;
    scanner.skipBlank();
    return members[0];
  }
}

/** The start of the first later line with content that is not indented under the entry. */
function endOfEntry(text: string, start: number, column: number, isItem: boolean): number {
  for (let line = text.indexOf('\n', start) + 1; line < text.length;) {
    let at = line;
    while (text[at] === ' ') at++;
    const first = text.charAt(at);
    // A list may stand at the indentation of its key.
    const isOwnItem =
      !isItem && at - line === column && first === '-' && text.charAt(at + 1) <= ' ';
    if (at - line <= column && !isOwnItem && !'\n\t#'.includes(first)) return line;
    line = text.indexOf('\n', at) + 1;
  }
  return text.length;
}
