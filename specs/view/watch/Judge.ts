import { INT_MAX } from '../../../core/numbers.js';
import { AXES, extent } from '../../../core/shapes.js';
import { NO_OBJECTS } from '../../../harness/base/values/ValueType.js';
import { about } from '../../../harness/base/wording.js';
import type { Verdicts } from '../../../harness/play/Watcher.js';
import { EDITION, editionOf, wasOnceABug } from '../../editions/editions.js';
import { AXIS_NAMES } from '../AxisReading.js';
import { describeSlack, length, smallestThumb } from '../laws/law.js';
import type { Breach, Verdict, ViewLaw } from '../laws/law.js';
import { SENTENCES } from '../laws/sentences.js';
import { viewState } from '../viewState.js';
import type { Moment } from './Moment.js';
import { across } from './WatchedView.js';

/** Pixels. Nobody reads through a viewport that is thinner. */
const SLIVER = 16;
const NEAR_LIMIT = INT_MAX - 2 ** 16;

/** These are about how far an input goes. */
const NOT_WHERE_IT_SNAPS = new Set(
  'scroll-to resize-keeps-place same-size grab-no-jump drag-goes-on resize-in-drag drag-reaches-ends drag-same-way track-press arrows hold-repeats keys-work page-length step-length even-steps wheel-adds-up wheel-fractions reveal-aligns reveal-least'
    .split(' ')
    .map((name) => `view.${name}`),
);

export interface Broken {
  readonly moment: Moment;
  readonly breach: Breach;
}

/** Asks each law about each moment. A clause is reported once a scenario, or once more if it gets worse. */
export class Judge {
  private readonly reported = new Map<string, number>();
  private latest: Broken | undefined;

  constructor(
    private readonly laws: readonly ViewLaw[],
    private readonly verdicts: Verdicts,
    /** Of what is judged as a view. */
    private readonly kind: string,
  ) {}

  hear(moments: readonly Moment[], names: readonly string[]): void {
    moments.forEach((moment, at) => {
      const axes = [
        ...(moment.has('vertical') ? [moment] : []),
        ...(moment.has('horizontal') ? [across(moment)] : []),
      ];
      // What is not a number has a law of its own, and would break every other.
      const isSound = [moment.state, moment.before].every(({ offset, maxOffset }) =>
        Number.isFinite(offset.x + offset.y + maxOffset.x + maxOffset.y),
      );
      for (const law of isSound ? this.laws : this.laws.slice(0, 1)) {
        for (const on of axes) {
          const isAsked =
            (law.isOnAxis || on === axes[0]) &&
            (!isSound || !on.finger === !law.isOfTouch) &&
            !(on.habit.snaps && NOT_WHERE_IT_SNAPS.has(law.clause));
          const verdict = isAsked ? law.check(on) : undefined;
          if (verdict !== undefined) this.note(law, verdict, on, names[at] ?? '');
        }
      }
    });
  }

  /** The first law that was broken since the last call. */
  takeLatestBreach(): Broken | undefined {
    const { latest } = this;
    this.latest = undefined;
    return latest;
  }

  private note(law: ViewLaw, verdict: NonNullable<Verdict>, on: Moment, name: string): void {
    const { clause } = law;
    if (typeof verdict === 'string') {
      this.verdicts.chose(clause, verdict);
      if (wasOnceABug(clause, verdict)) this.verdicts.excuse();
      return;
    }
    this.verdicts.applied(clause, () => describeSituation(on, law.isOnAxis));
    if (verdict === true) return;
    const minor = verdict.minor ?? isDegenerate(on, law.isOnAxis);
    const asView = editionOf('view', verdict.code, (knew) => knew(on, verdict));
    // An expected-failures file excuses only what is newer than itself, so an older check is told as well.
    const age = EDITION - (asView.wasExpected ? 1 : (asView.since ?? 1));
    const weight = (minor ? 1 : 1 + EDITION) + age;
    if (weight <= (this.reported.get(clause) ?? 0)) return;
    this.reported.set(clause, weight);
    this.latest ??= { moment: on, breach: verdict };
    const allowed = describeSlack(verdict.slack);
    this.verdicts.report({
      kind: 'law',
      clause,
      ...about(
        { object: name, ...(law.isOnAxis && { axis: AXIS_NAMES[on.axis] }) },
        verdict,
        SENTENCES,
      ),
      actual: viewState.encode(on.state, NO_OBJECTS),
      ...(minor && { minor }),
      ...(allowed && { allowed }),
      ...(this.kind === 'view' ? asView : editionOf(this.kind, verdict.code)),
    });
  }
}

/** A size that no application has: a sliver of a view, no room for the thumb, or the 32-bit limit. */
function isDegenerate(on: Moment, isOnAxis: boolean): boolean {
  const { now, state, content } = on;
  const isSliver = AXES.some(
    (axis) => extent(state.viewport, axis) < (axis === on.axis ? length(on, SLIVER) : 1),
  );
  const isCramped =
    isOnAxis &&
    now.track !== null &&
    now.trackLength <= Math.min(smallestThumb(on), length(on, 40));
  return isSliver || isCramped || Math.max(content.width, content.height) > NEAR_LIMIT;
}

function describeSituation(
  { action, method, hold, place, axis }: Moment,
  isOnAxis: boolean,
): string {
  const detail = 'button' in action ? action.button : 'key' in action ? action.key : hold?.button;
  const input = method ?? [action.op, detail].filter(Boolean).join(' ');
  const { region, axis: bar } = hold?.place ?? place;
  const isAimed = method === null && action.op !== 'key';
  return `${input}, ${isAimed ? `${bar ? `${AXIS_NAMES[bar]} ` : ''}${region}` : 'anywhere'}, ${isOnAxis ? AXIS_NAMES[axis] : 'whole'}`;
}
