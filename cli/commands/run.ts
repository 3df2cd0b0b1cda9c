import { exitStatusOf } from '../../harness/play/results/Report.js';
import { isReference } from '../../specs/openSubject.js';
import { defineCommand } from '../Command.js';
import { executeRun } from '../run/executeRun.js';
import { subjectFlags } from '../run/openGoldens.js';
import { planRun } from '../run/planRun.js';
import { Reporters } from '../run/Reporters.js';
import { runOptions } from '../run/runOptions.js';
import type { RunSettings } from '../run/runOptions.js';
import { configFor } from '../run/withConfig.js';

export default defineCommand({
  options: runOptions,
  examples: [
    ['run', 'The bundled suite on the reference'],
    ['run scenarios --update', 'Your own scenarios, writing their goldens'],
    ['run --subject qt-scrollarea --clause view', 'The neutral profile on a real toolkit'],
    [
      'run --adapter "python3 adapter.py" --reporter junit=out.xml',
      'Your own adapter, with a report for CI',
    ],
  ],
  async run(words, flags) {
    const { paths = [], ...config } = configFor(flags);
    const settings: RunSettings = { ...config, ...flags, paths: words.length > 0 ? words : paths };
    if (settings.watch) return (await import('../run/watch.js')).watchAndRun(settings);
    // The canvas would scan the machine's fonts, which takes longer than a small run, and the reference uses none.
    if (isReference(settings)) process.env.DISABLE_SYSTEM_FONTS_LOAD = '1';
    const plan = planRun(settings);
    const reporters = new Reporters(settings.reporter, plan.scenarios.length, settings.out, {
      subjectFlags: subjectFlags(settings),
      verbose: settings.verbose,
    });
    const report = await executeRun(plan, settings, (result) => reporters.result(result));
    await reporters.end({ report, settings }, plan.scenarios);
    return exitStatusOf(report);
  },
});
