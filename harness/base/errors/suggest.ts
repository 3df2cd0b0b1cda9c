const MAX_LISTED = 12;

/** A sentence to follow "unknown …": the nearest known name, or else what there is to choose from. */
export function suggest(unknown: string, known: Iterable<string>): string {
  const names = [...known];
  const word = unknown.slice(0, 80).toLowerCase();
  const [nearest] = names
    .map((name) => ({ name, cost: cost(word, name.toLowerCase()) }))
    .toSorted((a, b) => a.cost - b.cost);
  if (!nearest) return '';
  if (nearest.cost <= Math.max(2, word.length / 3)) return ` Did you mean "${nearest.name}"?`;
  const more = names.length > MAX_LISTED ? ` and ${names.length - MAX_LISTED} more` : '';
  return ` Did you mean one of ${names.slice(0, MAX_LISTED).join(', ')}${more}?`;
}

function cost(word: string, name: string): number {
  const distance = editDistance(word, name);
  const overlaps =
    Math.min(word.length, name.length) > 3 && (name.includes(word) || word.includes(name));
  return overlaps ? Math.min(distance, 1.5 + distance / 100) : distance;
}

/** Insertions, deletions, changes and swaps of neighbours each count 1. */
function editDistance(a: string, b: string): number {
  const width = b.length + 1;
  const table = new Uint16Array((a.length + 1) * width);
  const at = (i: number, j: number): number => table[i * width + j] ?? 0;
  for (let i = 0; i <= a.length; i++) {
    for (let j = 0; j <= b.length; j++) {
      let best = i + j;
      if (i > 0 && j > 0) {
        best = Math.min(
          at(i - 1, j) + 1,
          at(i, j - 1) + 1,
          at(i - 1, j - 1) + Number(a[i - 1] !== b[j - 1]),
        );
      }
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        best = Math.min(best, at(i - 2, j - 2) + 1);
      }
      table[i * width + j] = best;
    }
  }
  return at(a.length, b.length);
}
