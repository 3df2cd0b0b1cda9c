import type { Edge } from '../../core/gui/BoxTree.js';
import type { Dimension } from '../../core/shapes.js';
import { Description } from './Description.js';
import type { Edit } from './Description.js';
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

  constructor(
    readonly name: string,
    readonly firstSize: Dimension,
  ) {
    this.description = new Description(firstSize);
  }

  isInDoubt(): boolean {
    return this.doubts.size > 0;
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
    const what = JSON.stringify(edit.slice(0, isRule ? 3 : method === 'setSize' ? 1 : 2));
    if (isRefused) this.doubts.add(what);
    else this.doubts.delete(what);
    this.wasRefused ||= isRefused;
  }
}
