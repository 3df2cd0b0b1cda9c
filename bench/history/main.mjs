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

/** Such as `3 of 5 (web 2 of 3, terminal 1 of 2)`. */
function scoreOf(results, key) {
  const share = (some) => `${some.filter((it) => it[key] === 'caught').length} of ${some.length}`;
  const fields = [...new Set(results.map(({ field }) => field))];
  const parts = fields.map((name) => `${name} ${share(results.filter((it) => it.field === name))}`);
  return fields.length > 1 ? `${share(results)} (${parts.join(', ')})` : share(results);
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
  for (const pair of readPairs(positionals.join('|'))) {
    // A first play counts only once, so it takes the pair's whole id.
    const isDue = pair.first !== undefined || positionals.includes(pair.id);
    results.push({ ...pair, now: isDue ? await resultOf(pair, values) : '' });
  }

  printTable(
    ['Pair', 'Package', 'Buggy', 'Fixed', 'Link', 'First', 'Now'],
    results.map((it) => [
      it.id,
      it.package,
      it.buggy,
      it.fixed,
      it.link,
      it.first ?? 'not played yet',
      it.now,
    ]),
  );
  const scored = results.filter(({ first }) => first !== undefined);
  console.log(`\nCaught at the first try: ${scoreOf(scored, 'first')}`);
  console.log(`Caught now: ${scoreOf(scored, 'now')}`);
  const isLost = ({ first, now }) => now === 'not played' || (first === 'caught' && now !== first);
  return Number(results.some(isLost));
}

process.exitCode = await main().catch((error) => {
  console.error(`history: ${error.message}`);
  return 2;
});
