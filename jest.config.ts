/** @jest-config-loader esbuild-register */
import type { Config } from 'jest';

const config: Config = {
  roots: [
    '<rootDir>/core',
    '<rootDir>/harness',
    '<rootDir>/specs',
    '<rootDir>/cli',
    '<rootDir>/bench/history',
    '<rootDir>/bench/corpus',
  ],
  modulePathIgnorePatterns: ['<rootDir>/bench/corpus/(\\.cache|pages)/'],
  testMatch: ['**/*.test.ts'],
  // These need a toolkit or a registry; `npm run test:live` and `npm run test:install` run them.
  testPathIgnorePatterns: ['\\.(live|install)\\.test\\.ts$'],
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  transform: {
    '\\.ts$': [
      '@swc/jest',
      { jsc: { target: 'es2023', experimental: { keepImportAttributes: true } } },
    ],
  },
  testEnvironment: '<rootDir>/scripts/jest/environment.cjs',
  testTimeout: 120_000,
  // Jest would leave a core to itself, which on two cores doubles the time.
  maxWorkers: '100%',
  // The live adapters mostly wait on real toolkits, so a few run at a time.
  maxConcurrency: 3,
};

export default config;
