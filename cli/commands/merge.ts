import { readReport } from '../../harness/play/results/readReport.js';
import { exitStatusOf } from '../../harness/play/results/Report.js';
import { mergeShards } from '../../harness/play/results/shards.js';
import { defineCommand } from '../Command.js';
import { reporterOption } from '../options.js';
import { Reporters } from '../run/Reporters.js';

export default defineCommand({
  options: reporterOption,
  examples: [
    [
      'merge shard-1.json shard-2.json --reporter junit=all.xml',
      'One verdict, and one report, for both shards',
    ],
  ],
  async run(files, flags) {
    const report = mergeShards(files.map((file) => ({ file, report: readReport(file) })));
    const reporters = new Reporters(flags.reporter, report.results.length);
    await reporters.end({ report });
    return exitStatusOf(report);
  },
});
