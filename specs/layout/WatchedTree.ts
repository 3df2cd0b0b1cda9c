import type { Edge } from '../../core/gui/BoxTree.js';
import { AXES } from '../../core/shapes.js';
import type { Dimension } from '../../core/shapes.js';
import { Description, rulesOf } from './Description.js';
import type { Edit } from './Description.js';
import { axisOf, EDGES_OF } from './edges.js';
import type { Sight } from './laws.js';
import type { History } from './otherWays.js';

/** One tree of a scenario: what has been asked of it, and what it last gave. */
export class WatchedTree implements History {
  readonly description: Description;
  readonly edits: Edit[] = [];
  builtAt: number | undefined;
  wasRefused = false;
  /** It has had a cycle, or something else that an engine may refuse. */
  wasOdd = false;
  /** Absent where it has not been read since its latest edit. */
  sight: Sight | undefined;
  /** The edits that it had when it was last built in other ways. */
  comparedAt = 0;
  /** What was being set when the subject threw, and so may or may not have been set. */
  private readonly doubts = new Set<string>();
  /** The rules of an axis that has had three. An engine may have dropped any of them for good, as SpringLayout does. */
  private readonly crowded = new Map<string, Set<Edge>>();

  constructor(
    readonly name: string,
    readonly firstSize: Dimension,
  ) {
    this.description = new Description(firstSize);
  }

  isInDoubt(): boolean {
    return (
      this.doubts.size > 0 || [...this.crowded.values()].some(({ size }) => size > 0 && size < 3)
    );
  }

  note(edit: Edit, isRefused = false): void {
    const [method, id, edge] = edit;
    const isRule = method === 'constrain';
    const isNew = isRule
      ? this.description.boxes.get(id as string)?.rules[edge as Edge] === undefined
      : method === 'add';
    if (!isNew) this.builtAt ??= this.edits.length;
    this.edits.push(edit);
    this.description.apply(edit);
    this.sight = undefined;
    if (isRule) this.noteCrowding(id as string, edge as Edge);
    if (method === 'remove')
      for (const axis of AXES) this.crowded.delete(`${id as string} ${axis}`);
    const what = JSON.stringify(edit.slice(0, isRule ? 3 : method === 'setSize' ? 1 : 2));
    if (isRefused) this.doubts.add(what);
    else this.doubts.delete(what);
    this.wasRefused ||= isRefused;
  }

  private noteCrowding(id: string, edge: Edge): void {
    const [box, axis] = [this.description.boxes.get(id), axisOf(edge)];
    if (box && rulesOf(box, axis).length > 2)
      this.crowded.set(`${id} ${axis}`, new Set(EDGES_OF[axis]));
    else this.crowded.get(`${id} ${axis}`)?.delete(edge);
  }
}
