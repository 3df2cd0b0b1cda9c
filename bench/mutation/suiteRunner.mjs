// A Stryker test runner whose tests are scenarios. A mutant is killed when a scenario's verdict changes.
import { readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { declareClassPlugin, PluginKind } from '@stryker-mutator/api/plugin';
import { DryRunStatus, MutantRunStatus, TestStatus } from '@stryker-mutator/api/test-runner';

const VERDICTS = 'verdicts.json';
const stryker = (globalThis['__stryker__'] ??= {});

let loads = 0;

/** A copy of its own each time, for a mutant that acts while the modules load. */
async function loadTests() {
  const { suiteAsTests } = await import(`${pathToFileURL(resolve('suite.mjs')).href}?${loads++}`);
  return suiteAsTests();
}

class SuiteRunner {
  capabilities() {
    return { reloadEnvironment: true };
  }

  async dryRun() {
    const verdicts = {};
    const tests = [];
    for (const test of await loadTests()) {
      const { id } = test;
      const started = performance.now();
      stryker.currentTestId = id;
      verdicts[id] = await test.play();
      // The families have known failures on the view profile; the reference itself must pass everything.
      const status =
        id.startsWith('reference ') && verdicts[id] !== 'passed'
          ? TestStatus.Failed
          : TestStatus.Success;
      tests.push({
        id,
        name: id,
        status,
        failureMessage: verdicts[id],
        timeSpentMs: performance.now() - started,
      });
    }
    writeFileSync(VERDICTS, JSON.stringify(verdicts));
    return { status: DryRunStatus.Complete, tests, mutantCoverage: stryker.mutantCoverage };
  }

  async mutantRun({ activeMutant, mutantActivation, testFilter, hitLimit }) {
    const killed = (id, failureMessage) => ({
      status: MutantRunStatus.Killed,
      killedBy: [id],
      failureMessage,
      nrOfTests: 1,
    });
    this.verdicts ??= JSON.parse(readFileSync(VERDICTS, 'utf8'));
    Object.assign(stryker, { activeMutant: undefined, hitCount: undefined, hitLimit: undefined });
    this.tests ??= await loadTests();
    Object.assign(stryker, { activeMutant: activeMutant.id, hitCount: 0, hitLimit });
    const wanted = testFilter && new Set(testFilter);
    let id = this.tests[0].id;
    try {
      const tests = (mutantActivation === 'static' ? await loadTests() : this.tests).filter(
        (test) => wanted?.has(test.id) ?? true,
      );
      for (const test of tests) {
        id = test.id;
        const verdict = await test.play();
        if (verdict !== this.verdicts[id]) return killed(id, verdict);
      }
      return { status: MutantRunStatus.Survived, nrOfTests: tests.length };
    } catch (error) {
      return killed(id, String(error));
    } finally {
      // A mutant that broke off an evaluation may have left module state that would spoil the next run.
      if (/gui\/evaluate/.test(activeMutant.fileName)) this.tests = undefined;
    }
  }
}

export const strykerPlugins = [
  declareClassPlugin(PluginKind.TestRunner, 'conformance', SuiteRunner),
];
