/** The command's bundle runs as a cached script, which cannot use `import()`; its launcher lends it this. */
declare const launcherImport: ((specifier: string) => Promise<unknown>) | undefined;

export function importModule<T>(specifier: string): Promise<T> {
  return (
    typeof launcherImport === 'function' ? launcherImport(specifier) : import(specifier)
  ) as Promise<T>;
}
