import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

/** Loads a package at first use, so that a command pays only for what it needs. */
export function requireLazily<T>(name: string): () => T {
  let loaded: T | undefined;
  return () => (loaded ??= require(name) as T);
}

export function resolvePackageFile(specifier: string): string {
  return require.resolve(specifier);
}
