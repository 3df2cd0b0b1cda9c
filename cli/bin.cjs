#!/usr/bin/env node
// Not built, so that it is there to say what is wrong when the build was skipped.
'use strict';
const { existsSync } = require('node:fs');
const path = require('node:path');

const built = path.join(__dirname, '..', 'dist', 'cli.cjs');
const NOT_BUILT = `scrollproof: this copy has not been built.
  A copy from git is built by its "prepare" script, which --ignore-scripts skips. Do one of these:
  - npm: run "npm ci --ignore-scripts=false".
  - pnpm: remove it, add it without --ignore-scripts, and list it in "onlyBuiltDependencies" as pnpm then says.
  - With no scripts: run "npm pack" in a clone of scrollproof, and install that tarball.
  In a clone itself, run "npm run build".
`;

if (existsSync(built)) require(built);
else {
  process.stderr.write(NOT_BUILT);
  process.exitCode = 2;
}
