import { isAbsolute, relative, resolve, sep } from 'node:path';

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

export function withSlashes(path: string): string {
  return path.split(sep).join('/');
}

/** Relative to the current folder when inside it, and else absolute. */
export function displayPath(path: string): string {
  return withSlashes(isInside('.', path) ? relative('.', path) || '.' : resolve(path));
}
