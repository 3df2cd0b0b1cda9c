import { existsSync } from 'node:fs';
import type * as Yaml from 'yaml';
import { checkIn } from '../../base/documents/Document.js';
import { checkVersion, extensionOf, readDocuments } from '../../base/documents/readDocuments.js';
import { InputError } from '../../base/errors/InputError.js';
import { decodeText, readBytes } from '../../base/files/readText.js';
import { requireLazily } from '../../base/files/requireLazily.js';
import { writeAtomically } from '../../base/files/writeAtomically.js';
import { listOf, mapOf, nullable, record } from '../../base/values/compounds.js';
import { count, int, string } from '../../base/values/scalars.js';
import { equalValues } from '../../base/values/Value.js';
import type { Value } from '../../base/values/Value.js';
import { parseAs } from '../../base/values/ValueType.js';
import { permanentId } from '../../scenario/checkScenario.js';

const KEY = 'scrollproofExpectedFailures';
const VERSION = 3;

const yaml = requireLazily<typeof Yaml>('yaml');

export interface Entry {
  readonly clauses: readonly string[];
  /** Each failure: its step, its code and its values. With neither this nor `at`, the clauses alone are pinned. */
  readonly codes?: readonly string[];
  /** The same in the words of the second release. An entry keeps them until its scenario is listed anew. */
  readonly at?: readonly string[];
  /** From the list's folder, for a scenario that is not bundled. */
  readonly file?: string;
  readonly reason?: string;
}

export interface Listing {
  readonly version: number;
  /** Of the suite that wrote it. What later editions brought is shown, and does not fail a run. */
  readonly edition: number;
  /** The kinds and capabilities that the subject declared. Without this, support is not pinned. */
  readonly supports?: readonly string[];
  /** Scenarios that it cannot play although it has declared what they need. */
  readonly unsupported: ReadonlySet<string>;
  readonly failures: ReadonlyMap<string, Entry>;
}

const strings = listOf(string);
const entry = record(
  { clauses: strings },
  { codes: strings, at: strings, file: string, reason: string },
);
const form = record(
  { [KEY]: int, failures: nullable(mapOf(entry, permanentId)) },
  { edition: count, supports: nullable(strings), unsupported: nullable(strings) },
);

export function readListing(file: string, edition: number): Listing {
  const [{ value, source }, second] = readDocuments(file);
  const what = 'a file of expected failures';
  if (second) throw new InputError(`${what} has only one document.`, second.source.locate([]));
  const read = checkIn(source, () => {
    checkVersion(value, KEY, what, VERSION);
    return parseAs(form, value);
  });
  return {
    version: read[KEY],
    edition: read[KEY] === 1 ? 1 : (read.edition ?? edition),
    ...(read.supports && { supports: read.supports }),
    unsupported: new Set(read.unsupported),
    failures: new Map(Object.entries(read.failures ?? {})),
  };
}

export function emptyListing(edition: number): Listing {
  return { version: VERSION, edition, unsupported: new Set(), failures: new Map() };
}

/** In the newest version. Of a YAML file, only what has changed is touched, so comments stay. */
export function writeListing(
  file: string,
  { edition, supports, unsupported, failures }: Listing,
): void {
  const sorted = [...failures].toSorted(([a], [b]) => (a < b ? -1 : 1));
  const head = {
    [KEY]: VERSION,
    edition,
    supports,
    unsupported: unsupported.size > 0 ? [...unsupported].toSorted() : undefined,
  };
  if (extensionOf(file).startsWith('.json')) {
    writeAtomically(file, `${JSON.stringify({ ...head, failures: Object.fromEntries(sorted) })}\n`);
    return;
  }
  const { parseDocument } = yaml();
  const document = parseDocument(existsSync(file) ? decodeText(readBytes(file), file) : '', {
    merge: true,
  });
  const wanted = JSON.parse(
    JSON.stringify({ ...head, failures: Object.fromEntries(sorted) }),
  ) as Value;
  document.contents = revised(document, document.contents, wanted) as typeof document.contents;
  writeAtomically(
    file,
    document.toString({ lineWidth: 0, flowCollectionPadding: false, singleQuote: true }),
  );
}

/** The node with the wanted value. What is the same stays as it is, and what takes its place keeps its comments. */
function revised(document: Yaml.Document, node: unknown, wanted: Value, key = ''): Yaml.Node {
  const { isMap, isNode, isScalar, isSeq, YAMLMap, YAMLSeq } = yaml();
  const valueOf = (each: unknown): Value | undefined =>
    isNode(each) ? (each.toJS(document) as Value) : undefined;
  // An alias is written out, since what it stands for may be about to change.
  const isPlain = isNode(node) && !yaml().isAlias(node);
  if (isScalar(node) && node.value === wanted) return node;
  let made: Yaml.Node;
  if (Array.isArray(wanted)) {
    const list = isSeq(node)
      ? node
      : Object.assign(new YAMLSeq(), { flow: key === 'clauses' || key === 'supports' });
    const old = [...list.items];
    list.items = wanted.map(
      (item: Value) =>
        old.find((each) => isScalar(each) && equalValues(valueOf(each), item)) ??
        document.createNode(item),
    );
    made = list;
  } else if (typeof wanted === 'object' && wanted !== null) {
    const map = isMap(node) ? node : new YAMLMap();
    const old = new Map(
      map.items.map((pair) => [String(isScalar(pair.key) ? pair.key.value : pair.key), pair]),
    );
    if (map.items.length === 0) map.flow = false;
    map.items = Object.entries(wanted).map(([name, member]) => {
      const pair = old.get(name) ?? document.createPair(name, null);
      return Object.assign(pair, { value: revised(document, old.get(name)?.value, member, name) });
    });
    made = map;
  } else made = document.createNode(wanted);
  if (isPlain && made !== node)
    Object.assign(made, { comment: node.comment, commentBefore: node.commentBefore });
  return made;
}
