import type { Rule } from '../../core/gui/BoxTree.js';
import type { DisplayList } from '../../core/paint/DisplayList.js';
import type { Value } from '../../harness/base/values/Value.js';
import { NO_OBJECTS, parseAs } from '../../harness/base/values/ValueType.js';
import { said } from '../../harness/play/sentences.js';
import { NotShown, Unsupported } from '../../harness/play/stops.js';
import type { Watcher, WatchPort } from '../../harness/play/Watcher.js';
import type {
  CallRequest,
  InputRequest,
  NewRequest,
  Reply,
} from '../../harness/subjects/protocol/messages.js';
import { checkSaid } from '../../harness/subjects/Subject.js';
import type { Edit } from './Description.js';
import { drawBoxes } from './drawBoxes.js';
import { isLarge, LayoutJudge, SMALL_TREE } from './LayoutJudge.js';
import type { LayoutHabits } from './LayoutJudge.js';
import type { Sight } from './laws.js';
import { boxes, layoutState } from './layoutState.js';
import { otherWays, READ } from './otherWays.js';
import type { Way } from './otherWays.js';
import { solve } from './solve.js';
import { WatchedTree } from './WatchedTree.js';

/**
 * Reads a tree after each of its edits; a large one only after a resize or a tick. A tick also has a
 * small tree built again in other ways.
 */
export class LayoutWatcher implements Watcher {
  readonly isTimeless = true;
  private readonly trees = new Map<string, WatchedTree>();
  private readonly judge: LayoutJudge;
  private latest: Sight | undefined;
  private drawn: LayoutJudge['broken'];
  private twins = 0;

  constructor(
    private readonly port: WatchPort,
    habits: LayoutHabits,
  ) {
    this.judge = new LayoutJudge(port.verdicts, habits);
  }

  has(name: string): boolean {
    return this.trees.has(name);
  }

  read(path: string): Value {
    const [name = '', property] = path.split('.');
    const sight = this.trees.get(name)?.sight;
    if (!sight) {
      throw new NotShown(said('tree-unread', { path, most: SMALL_TREE }), { path });
    }
    const value = boxes.encode(sight.boxes, NO_OBJECTS);
    return property === 'state' ? { boxes: value } : value;
  }

  admit(request: NewRequest | CallRequest): void {
    const tree = request.op === 'call' ? this.trees.get(request.target) : undefined;
    if (request.op === 'new' ? request.kind !== 'layout' : !tree) return;
    const { link } = this.port;
    if (request.args.some((each) => typeof each === 'number' && !Number.isInteger(each)))
      link.require('fractional-sizes');
    if (request.op === 'new' || !tree) return;
    const objection = tree.description.objectionTo(editOf(request));
    if (objection) throw new Unsupported(`asks what no layout takes: ${objection}`);
    const [id, , rule = null] = request.args;
    if (rule === null) return;
    for (const need of tree.description.needsFor(id as string, rule as Rule)) link.require(need);
  }

  afterError(request: NewRequest | CallRequest, reply: Reply): boolean {
    const tree = request.op === 'call' ? this.trees.get(request.target) : undefined;
    if (request.op === 'new' || !tree) return false;
    const wasInDoubt = tree.isInDoubt();
    tree.note(editOf(request), true);
    this.judge.hearError(tree, reply, request.method, wasInDoubt);
    return true;
  }

  async after(request: NewRequest | CallRequest | InputRequest): Promise<void> {
    if (request.op === 'new' && request.kind === 'layout') {
      const [width, height] = request.args;
      const tree = new WatchedTree(request.as ?? '', {
        width: Number(width),
        height: Number(height),
      });
      this.trees.set(tree.name, tree);
      await this.look(tree);
    }
    const tree = request.op === 'call' ? this.trees.get(request.target) : undefined;
    if (request.op === 'call' && tree) {
      const was = tree.isInDoubt() ? undefined : tree.sight;
      tree.note(editOf(request));
      if (!isLarge(tree) || request.method === 'setSize')
        await this.look(tree, was, editOf(request));
    }
    if (request.op !== 'tick') return;
    for (const each of this.trees.values()) {
      if (each.comparedAt === each.edits.length) continue;
      each.comparedAt = each.edits.length;
      await this.compareWithOtherWays(each);
    }
  }

  sketch(): DisplayList {
    const broken = this.drawn === this.judge.broken ? undefined : this.judge.broken;
    this.drawn = this.judge.broken;
    return drawBoxes(broken?.sight ?? this.latest, broken?.breach);
  }

  private async look(tree: WatchedTree, was?: Sight, edit?: Edit): Promise<void> {
    tree.sight = await this.readTree(tree);
    this.latest = tree.sight;
    if (tree.sight) this.judge.hear(tree, tree.sight, was, edit);
  }

  private async readTree(
    tree: WatchedTree,
    target = tree.name,
    way?: Way,
  ): Promise<Sight | undefined> {
    const { link } = this.port;
    const reply = await link.attempt({ op: 'get', target, property: 'state' });
    if (reply.threw !== undefined) {
      this.judge.hearError(tree, reply, 'reading', tree.isInDoubt(), way);
      return undefined;
    }
    const { description } = tree;
    return {
      ...checkSaid(`get ${tree.name}.state`, () => parseAs(layoutState, reply.value)),
      description,
      solution: solve(description),
      tolerance: link.info.metrics.tolerance ?? 1,
    };
  }

  private async compareWithOtherWays(tree: WatchedTree): Promise<void> {
    const first = tree.sight;
    await this.look(tree);
    const { sight } = tree;
    const oddities = [...(sight?.solution.oddities.keys() ?? [])];
    if (
      !sight ||
      (tree.isInDoubt() && tree.wasRefused) ||
      oddities.includes('cycle') ||
      oddities.includes('mutual')
    )
      return;
    if (first) this.judge.compare(tree, first, sight, { law: 'any-reading', name: 'read-again' });
    if (isLarge(tree)) return;
    for (const way of otherWays(tree.description, tree)) {
      if (this.judge.isBroken()) return;
      // Whichever rule it has dropped, the same calls drop the same.
      if (tree.isInDoubt() && way.law !== 'any-reading') continue;
      const twin = await this.build(tree, way);
      if (twin) this.judge.compare(tree, sight, twin, way);
    }
  }

  private async build(tree: WatchedTree, way: Way): Promise<Sight | undefined> {
    const { link } = this.port;
    // No scenario's own name can start with a digit.
    const target = `${this.twins++}twin`;
    await link.demand({
      op: 'new',
      kind: 'layout',
      as: target,
      args: [way.size.width, way.size.height],
    });
    for (const edit of way.edits) {
      const [method, ...args] = edit;
      const reply = await link.attempt(
        edit === READ
          ? { op: 'get', target, property: 'state' }
          : { op: 'call', target, method, args },
      );
      if (reply.threw === undefined || edit === READ) continue;
      // On the way the tree had rules that it has no longer, which may be why.
      this.judge.hearError(tree, reply, method, way.law === 'any-reading', way);
      return undefined;
    }
    return this.readTree(tree, target, way);
  }
}

function editOf({ method, args }: CallRequest): Edit {
  return [method, ...args];
}
