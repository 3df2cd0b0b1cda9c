// `npm run history -- [PATTERN]`: does the suite tell each buggy release from its fix? See README.md.
import { parseArgs } from 'node:util';
import { judgePair } from './judgePair.mjs';
import { readPairs } from './readPairs.mjs';

function printTable(heads, rows) {
  const widths = heads.map((head, at) =>
    Math.max(head.length, ...rows.map((row) => row[at].length)),
  );
  const rule = widths.map((width) => '-'.repeat(width));
  for (const row of [heads, rule, ...rows])
    console.log(`| ${row.map((cell, at) => cell.padEnd(widths[at])).join(' | ')} |`);
}

async function resultOf(pair, options) {
  try {
    const { now, changes } = await judgePair(pair, options);
    console.error(`${now} ${pair.id}`);
    for (const sort of options.verbose ? ['mended', 'new', 'unchanged'] : [])
      for (const { clauses, message } of changes[sort])
        console.error(`  ${sort} ${clauses.join(', ')}: ${message}`);
    return now;
  } catch (error) {
    console.error(`not played ${pair.id}: ${error.message}`);
    return 'not played';
  }
}

async function main() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      out: { type: 'string', default: 'scrollproof-output/history' },
      reuse: { type: 'boolean', default: false },
      verbose: { type: 'boolean', default: false },
    },
  });
  const results = [];
  for (const pair of readPairs(positionals.join('|')))
    results.push({ ...pair, now: await resultOf(pair, values) });

  printTable(
    ['Pair', 'Package', 'Buggy', 'Fixed', 'Link', 'First', 'Now'],
    results.map((it) => [it.id, it.package, it.buggy, it.fixed, it.link, it.first, it.now]),
  );
  const score = (key) =>
    `${results.filter((each) => each[key] === 'caught').length} of ${results.length}`;
  console.log(`\nCaught at the first try: ${score('first')}\nCaught now: ${score('now')}`);
  const isLost = ({ first, now }) => now === 'not played' || (first === 'caught' && now !== first);
  return Number(results.some(isLost));
}

process.exitCode = await main().catch((error) => {
  console.error(`history: ${error.message}`);
  return 2;
});
