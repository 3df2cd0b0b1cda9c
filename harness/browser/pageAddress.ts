import { statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { InputError } from '../base/errors/InputError.js';
import { isFile } from '../base/files/findProgram.js';
import { maskSecrets } from './maskSecrets.js';

const URL_START = /^(https?|file):\/\//i;
const LOCAL_HOST = /^(localhost|127\.0\.0\.1|\[::1\]):\d+([/?#]|$)/;

export function isWebAddress(word: string): boolean {
  return URL_START.test(word) || LOCAL_HOST.test(word);
}

/** Whether a word that could also be a subject's name, or a scenario, is a web page. */
export function isPageAddress(word: string): boolean {
  return isWebAddress(word) || /\.x?html?([?#].*)?$/i.test(word);
}

/** A URL; a local host and port; or a file or folder, perhaps with a query. */
export function urlOf(address: string): string {
  if (isWebAddress(address)) {
    const url = URL_START.test(address) ? address : `http://${address}`;
    if (URL.canParse(url)) return url;
    throw new InputError('this is not a valid URL.', { file: maskSecrets(address) });
  }
  const [, path = '', rest = ''] = isFile(address)
    ? ['', address]
    : (/^([^?#]*)(.*)$/s.exec(address) ?? []);
  const file = statSync(path, { throwIfNoEntry: false })?.isDirectory()
    ? join(path, 'index.html')
    : path;
  if (isFile(file)) return pathToFileURL(file).href + rest;
  throw new InputError('there is no such file. A web address starts with http:// or https://.', {
    file: file || address,
  });
}
