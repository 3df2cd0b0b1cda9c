import { copyFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { cached, requireProgram, runSetupStep } from './setupTools.js';

/** One package at another version than its manifest pins. Without a version, nothing changes. */
export interface Override {
  readonly name: string;
  readonly version: string | undefined;
}

interface Manifest {
  readonly dependencies: Readonly<Record<string, string>>;
}

const REGISTRY_ADVICE = 'The first use needs to reach your npm registry.';

/**
 * A folder in the cache whose `node_modules` has the packages that a `package.json` pins. A
 * `package-lock.json` beside that file is heeded. No package's scripts are run.
 */
export function installNpmPackages(
  cacheName: string,
  manifestFile: string,
  override?: Override,
): Promise<string> {
  const manifest = JSON.parse(readFileSync(manifestFile, 'utf8')) as Manifest;
  const locks = [join(dirname(manifestFile), 'package-lock.json')].filter(existsSync);
  const other =
    override?.version === undefined
      ? undefined
      : { name: override.name, version: override.version.replace(/^v/i, '') };
  const changed = other && other.version !== manifest.dependencies[other.name] ? other : undefined;
  const suffix = changed ? `-${changed.name.replace(/[^\w.-]/g, '_')}-${changed.version}` : '';

  return cached(cacheName + suffix, [manifestFile, ...locks], (folder) => {
    const npm = requireProgram('npm', 'Install Node.js with npm.');
    const dependencies = {
      ...manifest.dependencies,
      ...(changed && { [changed.name]: changed.version }),
    };
    writeFileSync(join(folder, 'package.json'), JSON.stringify({ ...manifest, dependencies }));
    for (const lock of locks) copyFileSync(lock, join(folder, 'package-lock.json'));
    // An older release may not know of the peers that are pinned beside it.
    const peers = changed ? ['--legacy-peer-deps'] : [];
    runSetupStep(
      npm,
      // Without the prefix, one that an enclosing npm script has set would win.
      ['install', '--prefix', folder, '--ignore-scripts', '--no-audit', '--no-fund', ...peers],
      folder,
      changed
        ? `Is there a version ${changed.version} of ${changed.name}? ${REGISTRY_ADVICE}`
        : REGISTRY_ADVICE,
    );
  });
}
