// Plays the suite under "node --test". For a test of each scenario in Jest or Vitest,
// see describeScenarios in scrollproof/jest and scrollproof/vitest.
import { equal } from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';

await test('the scrollproof suite', () => {
  const { status, stdout, stderr } = spawnSync(
    'npx --no-install scrollproof run --subject adapter.ts --expected-failures expected-failures.yaml',
    { cwd: new URL('.', import.meta.url), shell: true, encoding: 'utf8' },
  );
  equal(status, 0, stdout + stderr);
});
