import { isUnexpected } from '../play/results/Report.js';
import type { Report } from '../play/results/Report.js';
import { plainLine } from '../base/escape.js';
import { explain } from './explain.js';
import { resultsWithUnjudged } from './resultsWithUnjudged.js';

/** Workflow commands, which GitHub Actions shows on the scenario's line. */
export function toGithub(report: Report): string {
  const annotations = resultsWithUnjudged(report)
    .filter(isUnexpected)
    .map((result) => {
      const line = result.failures[0]?.line ?? result.stoppedAt?.line;
      const properties = [
        `file=${escapeProperty(result.file)}`,
        ...(line === undefined ? [] : [`line=${line}`]),
        `title=${escapeProperty(result.name)}`,
      ];
      const message = explain(result, report.clauses).map((each) => each.replaceAll('%', '%25'));
      return `::error ${properties.join(',')}::${message.join('%0A')}\n`;
    });
  return annotations.join('');
}

function escapeProperty(text: string): string {
  return plainLine(text).replace(/[%:,]/g, encodeURIComponent);
}
