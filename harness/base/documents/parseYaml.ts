import { FileText } from './Document.js';
import type { Document } from './Document.js';
import { readLongYaml } from './yaml/readLongYaml.js';
import { readRichYaml } from './yaml/readRichYaml.js';

/** js-yaml reads all of YAML, but can take a second and 100 MB for this much. */
const LONG_TEXT = 512 * 1024;

/** Every document of the file, less the empty ones. */
export function parseYaml(text: string, file: string): Document[] {
  const read = text.length > LONG_TEXT ? readLongYaml : readRichYaml;
  return read(new FileText(file, text)).filter(
    ({ value }) => value !== null && value !== undefined,
  );
}
