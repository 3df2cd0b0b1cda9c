import { windowsReservedNameRegex } from 'filename-reserved-regex';

/**
 * An id or a frame's name, as one part of a path. Windows takes `CON` and `nul.png` for devices, and
 * drops a last dot or space. No id or name starts with "_" or holds "%", so none can clash.
 */
export function portableName(name: string, platform = process.platform): string {
  if (platform !== 'win32') return name;
  return (windowsReservedNameRegex().test(name) ? '_' : '') + name.replace(/[. ]$/, '$&%');
}
