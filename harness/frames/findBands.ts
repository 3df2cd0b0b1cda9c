import type { DisplayList } from '../../core/paint/DisplayList.js';

/** Between two edges of fills every row is the same: a band. Bands that the same fills cross share one drawn row. */
export interface Bands {
  /** Band `n` covers from `edges[n]` up to `edges[n + 1]`. */
  readonly edges: readonly number[];
  /** For each band, its drawn row. */
  readonly rowOf: readonly number[];
  /** For the `y` of each edge, how many drawn rows lie above it. */
  readonly rowsAbove: Uint16Array;
}

export function findBands(list: DisplayList): Bands {
  const edges = findEdges(list);
  const rowsAbove = new Uint16Array(list.size.height + 1);
  const rows = new Map<number, number>();
  const rowOf = contentsOf(list, edges).map((content, band) => {
    const row = numberOf(rows, content);
    rowsAbove[edges[band + 1] ?? 0] = rows.size;
    return row;
  });
  return { edges, rowOf, rowsAbove };
}

/** A row of text is a band of its own. */
function findEdges({ size: { height }, commands }: DisplayList): number[] {
  const isEdge = new Uint8Array(height + 1);
  for (const command of commands) {
    if (command.type === 'text')
      isEdge.fill(1, command.clip.y, command.clip.y + command.clip.height + 1);
    else isEdge[command.area.y] = isEdge[command.area.y + command.area.height] = 1;
  }
  const edges = [0];
  for (let y = 1; y <= height; y++) if (isEdge[y]) edges.push(y);
  return edges;
}

/** A number for each band, equal only where the same spans are filled alike and in the same order. It is no hash. */
function contentsOf({ size, commands }: DisplayList, edges: readonly number[]): number[] {
  const bandAt = new Uint16Array(size.height + 1);
  edges.forEach((y, band) => (bandAt[y] = band));
  const contents = edges.slice(1).fill(0);
  const colors = new Map<string, number>();
  const spans = new Map<number, number>();
  const sequences = new Map<number, number>();
  const places = size.width + 1;
  const hasText = new Uint8Array(contents.length);
  for (const command of commands) {
    const { x, y, width, height } = command.type === 'text' ? command.clip : command.area;
    const end = bandAt[y + height] ?? 0;
    if (command.type === 'text') {
      hasText.fill(1, bandAt[y], end);
      continue;
    }
    const span = numberOf(spans, (numberOf(colors, command.color) * places + x) * places + width);
    for (let band = bandAt[y] ?? 0; band < end; band++)
      contents[band] = 1 + numberOf(sequences, (contents[band] ?? 0) * commands.length + span);
  }
  return contents.map((content, band) => (hasText[band] ? -1 - band : content));
}

/** Numbers keys in the order that they are first met. */
function numberOf<K>(numbers: Map<K, number>, key: K): number {
  let number = numbers.get(key);
  if (number === undefined) numbers.set(key, (number = numbers.size));
  return number;
}
