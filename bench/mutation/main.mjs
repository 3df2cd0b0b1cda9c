// `npm run mutation [FILE…]`: StrykerJS on core/, with the conformance suite as its only tests.
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { installHere } from '../installHere.mjs';

installHere(import.meta.dirname);
const { Stryker } = await import('@stryker-mutator/core');

await new Stryker({
  mutate: process.argv.length > 2 ? process.argv.slice(2) : ['core/**/*.ts', '!**/*.test.ts'],
  plugins: [join(import.meta.dirname, 'suiteRunner.mjs')],
  testRunner: 'conformance',
  coverageAnalysis: 'perTest',
  buildCommand:
    'npx esbuild bench/mutation/suiteAsTests.ts --bundle --platform=node --format=esm --packages=external --outfile=suite.mjs --log-level=warning',
  ignorePatterns: ['adapters', 'dist', 'docs'],
  // Stryker would rewrite it with TypeScript's JavaScript interface, which version 7 does not have.
  tsconfigFile: 'none',
  disableTypeChecks: false,
  concurrency: availableParallelism(),
  timeoutMS: 5000,
  reporters: ['json', 'clear-text', 'progress-append-only'],
  clearTextReporter: { reportTests: false, reportMutants: false },
}).runMutationTest();
