import { extname } from 'node:path';
import { InputError } from '../errors/InputError.js';
import { Problem } from '../errors/Problem.js';
import { suggest } from '../errors/suggest.js';
import { decodeText, readBytes } from '../files/readText.js';
import { quote } from '../values/showValue.js';
import { isMap } from '../values/Value.js';
import { parseAs, wrongType } from '../values/ValueType.js';
import type { ValueType } from '../values/ValueType.js';
import { checkIn } from './Document.js';
import type { Document } from './Document.js';
import { parseJson, parseJsonLines } from './parseJson.js';
import { parseYaml } from './parseYaml.js';

export function extensionOf(file: string): string {
  return extname(file).toLowerCase();
}

/** JSON or JSON Lines by its extension, and else YAML. There is at least one document. */
export function parseDocuments(bytes: Buffer, file: string): [Document, ...Document[]] {
  const text = decodeText(bytes, file);
  const [first, ...rest] = text.trim() === '' ? [] : parse(text, file);
  if (!first) throw new InputError('the file is empty.', { file, line: 1 });
  return [first, ...rest];
}

export function readDocuments(file: string): [Document, ...Document[]] {
  return parseDocuments(readBytes(file), file);
}

/** Every stored format starts with its own key, whose value is its version. */
export function checkVersion(value: unknown, key: string, what: string, newest = 1): void {
  if (!isMap(value)) throw wrongType(`${what}: a mapping that starts with "${key}: 1"`, value);
  const version = value[key];
  if (Number.isInteger(version) && Number(version) >= 1 && Number(version) <= newest) return;
  if (version === undefined) {
    const near = Object.keys(value).find((each) => suggest(each, [key]).includes('"'));
    if (near) throw new Problem(`unknown key ${quote(near)}. Did you mean "${key}"?`, [near]);
    throw new Problem(`this is not ${what}: "${key}: 1" is missing.`);
  }
  const reason =
    typeof version === 'number' && version > newest
      ? `format version ${version} is newer than this scrollproof, which reads version ${newest}. Upgrade scrollproof.`
      : `${quote(version)} is not a format version.`;
  throw new Problem(`${reason} Did you mean "${key}: 1"?`, [key]);
}

/** A file of one document, in one of our own formats. */
export function readVersioned<T>(file: string, key: string, what: string, type: ValueType<T>): T {
  const [{ value, source }, second] = readDocuments(file);
  if (second) throw new InputError(`${what} has only one document.`, second.source.locate([]));
  return checkIn(source, () => {
    checkVersion(value, key, what);
    return parseAs(type, value);
  });
}

function parse(text: string, file: string): Document[] {
  const extension = extensionOf(file);
  if (extension === '.json') return [parseJson(text, file)];
  return extension === '.jsonl' ? parseJsonLines(text, file) : parseYaml(text, file);
}
