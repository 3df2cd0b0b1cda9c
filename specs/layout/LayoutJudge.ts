import { NO_OBJECTS } from '../../harness/base/values/ValueType.js';
import { about } from '../../harness/base/wording.js';
import { describeThrown } from '../../harness/play/Link.js';
import type { Verdicts } from '../../harness/play/Watcher.js';
import type { Reply } from '../../harness/subjects/protocol/messages.js';
import { editionOf } from '../editions/editions.js';
import type { Edit } from './Description.js';
import { checkBoxes, checkOthers, checkRules, checkSizes, firstMoved } from './laws.js';
import type { Breach, BrokenRule, LawName, Sight } from './laws.js';
import { layoutState } from './layoutState.js';
import type { Way } from './otherWays.js';
import { choicesIn, POLICY_OF } from './policies.js';
import { said, SENTENCES } from './sentences.js';
import { solve } from './solve.js';
import type { Oddity } from './solve.js';
import type { WatchedTree } from './WatchedTree.js';

const OVERFLOW =
  /stack ?overflow|overflowed its stack|RecursionError|call stack|too much recursion|recursion depth/i;
/** Any engine may refuse these. */
const REFUSABLE: readonly Oddity[] = ['cycle', 'mutual', 'too-many', 'negative'];

/** More boxes than this make a tree large. */
export const SMALL_TREE = 40;

export interface LayoutHabits {
  /** It throws when a tree is read that has a box with too few rules. */
  refusesUnfinished: boolean;
}

/** Holds trees to the laws. It reports only the first breach of a scenario, since the rest follow from that. */
export class LayoutJudge {
  broken: { readonly sight: Sight | undefined; readonly breach: Breach } | undefined;

  constructor(
    private readonly verdicts: Verdicts,
    private readonly habits: LayoutHabits,
  ) {}

  isBroken(): boolean {
    return this.broken !== undefined && !this.broken.breach.minor;
  }

  /** `was` is the reading just before `edit`. */
  hear(tree: WatchedTree, sight: Sight, was: Sight | undefined, edit: Edit | undefined): void {
    if (tree.isInDoubt()) return;
    for (const [clause, choice] of choicesIn(sight)) this.verdicts.chose(clause, choice);
    const { oddities } = sight.solution;
    const [method = 'new'] = edit ?? [];
    const rule = (law: LawName, breach: Breach | undefined): void =>
      this.rule(law, method, tree, sight, breach);
    if (oddities.has('cycle') || oddities.has('mutual')) {
      tree.wasOdd = true;
      const [id] =
        Object.entries(sight.boxes).find(
          ([, { x, y, width, height }]) => !Number.isFinite(x + y + width + height),
        ) ?? [];
      const isAtFault = id !== undefined && !oddities.has('too-few');
      return rule(
        'cycle-ends',
        isAtFault ? { id, ...said('not-finite-in-cycle', { box: id }) } : undefined,
      );
    }
    rule('boxes', checkBoxes(sight));
    const broken = checkRules(sight);
    rule(lawFor(broken, tree, edit), broken);
    rule('same-size-anywhere', checkSizes(sight));
    for (const law of ['rules-hold', 'edges-meet'] as const) rule(law, undefined);
    if (was && edit && !was.solution.oddities.has('cycle') && !was.solution.oddities.has('mutual'))
      rule('leaves-others', checkOthers(was, sight, edit));
  }

  compare(
    tree: WatchedTree,
    sight: Sight,
    twin: Sight,
    { law, name }: Pick<Way, 'law' | 'name'>,
  ): void {
    const moved = firstMoved(sight, twin);
    const breach = moved && {
      id: moved.id,
      ...said('depends-on-history', {
        box: moved.id,
        span: moved.from,
        other: moved.to,
        way: name,
      }),
    };
    this.rule(law, 'tick', tree, twin, breach);
  }

  /** The library threw, at an edit that the tree has now noted, or at a reading. */
  hearError(tree: WatchedTree, reply: Reply, method: string, wasInDoubt: boolean, way?: Way): void {
    const { oddities } = solve(tree.description);
    const thrown = { method, error: describeThrown(reply), way: way?.name };
    const rule = (law: LawName, breach?: Breach): void =>
      this.rule(law, method, tree, undefined, breach);
    const isCyclic = oddities.has('cycle');
    if (OVERFLOW.test(describeThrown(reply)))
      return rule(isCyclic ? 'cycle-ends' : 'finishes', said('stack-overflows', thrown));
    const oddity =
      REFUSABLE.find((each) => oddities.has(each)) ??
      (this.habits.refusesUnfinished && oddities.has('too-few') ? 'too-few' : undefined);
    tree.wasOdd ||= oddity !== undefined && oddity !== 'too-few';
    if (oddity) this.verdicts.chose(POLICY_OF[oddity], 'refuses it');
    if (isCyclic) rule('cycle-ends');
    if (oddity ?? wasInDoubt) return;
    rule(!way && tree.wasOdd ? 'recovers' : 'no-false-cycle', said('throws-without-cycle', thrown));
  }

  private rule(
    law: LawName,
    method: string,
    tree: WatchedTree,
    sight: Sight | undefined,
    breach: Breach | undefined,
  ): void {
    const clause = `layout.${law}`;
    const where = (): string => `${method}, anywhere, whole`;
    this.verdicts.applied(clause, where);
    // It was neither refused nor left unfinished.
    if (sight)
      this.verdicts.applied(`layout.${isLarge(tree) ? 'finishes' : 'no-false-cycle'}`, where);
    if (!breach || this.isBroken() || (breach.minor && this.broken)) return;
    this.broken = { sight, breach };
    this.verdicts.report({
      kind: 'law',
      clause,
      ...about({ object: tree.name }, breach, SENTENCES),
      ...editionOf('layout', breach.code),
      ...(breach.minor && { minor: true }),
      ...(sight &&
        !isLarge(tree) && { actual: layoutState.encode({ boxes: sight.boxes }, NO_OBJECTS) }),
      ...(breach.allowed && { allowed: breach.allowed }),
    });
  }
}

export function isLarge({ description }: WatchedTree): boolean {
  return description.boxes.size > SMALL_TREE;
}

/** One check, named for what it most likely shows. */
function lawFor(
  broken: BrokenRule | undefined,
  tree: WatchedTree,
  edit: Edit | undefined,
): LawName {
  if (broken?.isGap) return 'edges-meet';
  if (tree.wasOdd) return 'recovers';
  if (edit?.[0] === 'setSize') return 'follows-resize';
  return tree.builtAt === undefined ? 'rules-hold' : 'follows-edit';
}
