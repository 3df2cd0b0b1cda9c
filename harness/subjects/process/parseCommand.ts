import { resolve } from 'node:path';
import { extensionOf } from '../../base/documents/readDocuments.js';
import { InputError } from '../../base/errors/InputError.js';
import { isFile } from '../../base/files/findProgram.js';
import type { Launch } from './Launch.js';

export const PYTHON = process.platform === 'win32' ? 'python' : 'python3';

const UNIX = { word: /(?:"[^"]*"|'[^']*'|\\ |[^\s"'])+/g, quoting: /"[^"]*"|'[^']*'|\\ /g };
/** There, backslashes and apostrophes are parts of paths. */
const WINDOWS = { word: /(?:"[^"]*"|[^\s"])+/g, quoting: /"[^"]*"/g };

/** The path of a program, spaces and all, or words that quotes may group. No shell expands them. */
export function parseCommand(text: string): Launch {
  if (isFile(text)) {
    const extension = extensionOf(text);
    if (/^\.[cm]?js$/.test(extension)) return { command: process.execPath, args: [text] };
    return extension === '.py'
      ? { command: PYTHON, args: [text] }
      : { command: resolve(text), args: [] };
  }
  const { word, quoting } = process.platform === 'win32' ? WINDOWS : UNIX;
  if (text.replace(word, '').trim() !== '')
    throw new InputError(`the adapter command has an unclosed quote: ${text}`);
  const [command, ...args] = (text.match(word) ?? []).map((each) =>
    each.replace(quoting, (quoted) => (quoted === '\\ ' ? ' ' : quoted.slice(1, -1))),
  );
  if (!command) throw new InputError('the adapter command is empty.');
  return { command, args };
}
