import type { Report } from '../../play/results/Report.js';
import { findCauses } from '../../play/results/findCauses.js';
import { nothingWasChecked } from '../../play/results/Report.js';

const LABEL = 'scrollproof';
/** Of a letter of 11 pixel Verdana, on average. */
const LETTER = 6.6;
const COLORS = { good: '#2e7d32', bad: '#c62828', unsure: '#6b7280' };

/** An SVG for a README. Failures count though a file expects them, since a reader meets them all the same. */
export function toBadge(report: Report): string {
  const [words, color] = verdictOf(report);
  const [left, right] = [LABEL, words].map((text) => Math.round(text.length * LETTER) + 12) as [
    number,
    number,
  ];
  const text = (content: string, x: number, width: number): string =>
    `<text x="${x + width / 2}" y="14" textLength="${width - 12}">${content}</text>`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${left + right}" height="20" role="img" aria-label="${LABEL}: ${words}">`,
    `<rect width="${left + right}" height="20" rx="3" fill="#444"/>`,
    `<path d="M${left} 0h${right - 3}a3 3 0 0 1 3 3v14a3 3 0 0 1-3 3H${left}z" fill="${color}"/>`,
    '<g fill="#fff" font-family="Verdana,sans-serif" font-size="11" text-anchor="middle">',
    text(LABEL, 0, left) + text(words, left, right),
    '</g></svg>\n',
  ].join('\n');
}

function verdictOf({ results, summary, unjudged, notPlayed }: Report): [string, string] {
  const found = findCauses(results.filter(({ status }) => status === 'failed')).filter(
    ({ minor }) => !minor,
  ).length;
  if (summary.failed > 0) return [`${found || 1} finding${found > 1 ? 's' : ''}`, COLORS.bad];
  if (summary.errored > 0 || unjudged || notPlayed || nothingWasChecked(results))
    return ['no verdict', COLORS.unsure];
  return [`${summary.passed} passed`, COLORS.good];
}
