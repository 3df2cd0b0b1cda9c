// Jest's own environment for Node, less some costs that check nothing.
'use strict';
const { runInContext } = require('node:vm');
const { TestEnvironment } = require('jest-environment-node');

const SHORT_RUN = require.resolve('./shortRun.cjs');

/** No test may replace one of these on `globalThis`: the code under test would not see it. */
const BUILT_INS = `Array, ArrayBuffer, BigInt, Boolean, Buffer, DataView, Error, Float64Array, Int32Array,
  JSON, Map, Math, Number, Object, Promise, Reflect, RegExp, Set, String, Symbol, Uint8Array,
  Uint8ClampedArray, Uint32Array, WeakMap, WeakSet`;

module.exports = class extends TestEnvironment {
  constructor(config, context) {
    super(config, context);
    // The sandbox looks up each global through a proxy. A constant of the same name is found first.
    runInContext(`const { ${BUILT_INS} } = globalThis;`, this.context);
    // These use the network and time things, so they keep Node as a user has it.
    if (/\.(live|install)\.test\.ts$/.test(context.testPath)) return;

    require(SHORT_RUN);
    const { env } = this.global.process;
    env.NODE_OPTIONS = `${env.NODE_OPTIONS ?? ''} --require ${JSON.stringify(SHORT_RUN)}`;
    // With this set, Node parses every root certificate at each of hundreds of starts.
    delete env.NODE_EXTRA_CA_CERTS;
  }
};
