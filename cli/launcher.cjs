#!/usr/bin/env node
// Starts the bundled command from the V8 code cache that the build made, since compiling it would take
// longer than a small run. V8 refuses a cache of another version, and then just compiles.
'use strict';
const { readFileSync, writeFileSync } = require('node:fs');
const path = require('node:path');
const { Script } = require('node:vm');

const bundle = path.join(__dirname, 'command.cjs');
const cache = path.join(__dirname, 'command.cache');
const isBuilding = process.env.SCROLLPROOF_WRITE_CODE_CACHE === '1';

function readCache() {
  try {
    return isBuilding ? undefined : readFileSync(cache);
  } catch {
    return undefined;
  }
}

const source = `(function (require, __filename, launcherImport) {${readFileSync(bundle, 'utf8')}\n})`;
const script = new Script(source, { filename: bundle, cachedData: readCache() });
if (isBuilding) process.on('exit', () => writeFileSync(cache, script.createCachedData()));
script.runInThisContext()(require, bundle, (specifier) => import(specifier));
