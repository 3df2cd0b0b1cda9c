// `npm run corpus -- [PATTERN] [--set N]`: checks pages of real software, and holds each verdict to the page's truth.
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { judgePage } from './judgePage.mjs';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    set: { type: 'string', multiple: true },
    out: { type: 'string', default: 'scrollproof-output/corpus' },
    jobs: { type: 'string', default: '2' },
  },
});
const pattern = new RegExp(positionals[0] ?? '');
/** @type {{ pages: string[] }[]} */
const sets = JSON.parse(readFileSync(new URL('sets.json', import.meta.url), 'utf8'));
const names = sets
  .filter((_, at) => values.set?.includes(`${at + 1}`) ?? true)
  .flatMap(({ pages }) => pages)
  .filter((name) => pattern.test(name));

/** @type {import('./judgePage.mjs').Verdict[]} */
const verdicts = [];
const queue = names.values();
const work = async () => {
  for (const name of queue) {
    const verdict = await judgePage(name, values.out);
    verdicts.push(verdict);
    const isRight = verdict.isMainJudged && verdict.falseFindings.length === 0;
    const lines = [
      `${isRight ? 'right' : 'WRONG'} ${name} (${verdict.seconds} s)`,
      ...(verdict.isMainJudged ? [] : [`its main area is not judged. ${verdict.note}`]),
      ...verdict.falseFindings.map((each) => `false: ${each}`),
      ...verdict.trueFindings.map((each) => `true: ${each}`),
      ...verdict.minorFindings.map((each) => `minor: ${each}`),
      ...verdict.missedBugs.map((each) => `missed: ${each}`),
    ];
    console.log(lines.join('\n      '));
  }
};
await Promise.all(Array.from({ length: Number(values.jobs) }, work));

/** @type {(key: string) => number} */
const total = (key) => verdicts.flatMap((verdict) => verdict[key]).length;
const judged = verdicts.filter(({ isMainJudged }) => isMainJudged).length;
const accused = verdicts.filter(({ falseFindings }) => falseFindings.length > 0).length;
console.log(
  `\n${names.length} pages: the main area is judged on ${judged}, and ${accused} are falsely accused.`,
  `Findings: ${total('trueFindings')} true, ${total('falseFindings')} false, ${total('minorFindings')} minor. Bugs missed: ${total('missedBugs')}.`,
);
process.exitCode = accused > 0 || names.length === 0 ? 1 : 0;
