import { InputError } from '../../harness/base/errors/InputError.js';
import { diffReports } from '../../harness/play/results/diff/diffReports.js';
import { readReport } from '../../harness/play/results/readReport.js';
import { nothingWasChecked } from '../../harness/play/results/Report.js';
import { diffToMarkdown, printDiff } from '../../harness/report/tellDiff.js';
import { rules } from '../../specs/suite.js';
import { defineCommand } from '../Command.js';
import { deliver, parseDestinations, toJsonText } from '../run/Reporters.js';
import { terminal } from '../terminal.js';

export default defineCommand({
  options: {
    reporter: {
      type: 'strings',
      describe: 'console, markdown, json or html; NAME=FILE writes a file. May be repeated',
    },
  },
  examples: [
    ['diff main.json branch.json', 'What a change has broken and mended'],
    ['diff old.json new.json --reporter markdown=comment.md', 'The same, for a pull request'],
  ],
  async run([oldFile = '', newFile = ''], flags) {
    const destinations = parseDestinations(flags.reporter ?? [], [
      'console',
      'markdown',
      'json',
      'html',
    ]);
    const [older, newer] = [readReport(oldFile), readReport(newFile)];
    if (nothingWasChecked(newer.results) && !newer.unjudged)
      throw new InputError('this run checked nothing, so nothing can be said of it.', {
        file: newFile,
      });
    const diff = diffReports(older, newer, rules.releasedWording);
    for (const destination of destinations) {
      if (destination.name === 'console') printDiff(diff, terminal);
      else if (destination.name === 'html') {
        const { htmlReport } = await import('../run/htmlReport.js');
        deliver(destination, await htmlReport([{ report: older }, { report: newer }], [], diff));
      } else
        deliver(destination, destination.name === 'json' ? toJsonText(diff) : diffToMarkdown(diff));
    }
    if (!diff.ok) return 1;
    return diff.unjudged.length > 0 ? 2 : 0;
  },
});
