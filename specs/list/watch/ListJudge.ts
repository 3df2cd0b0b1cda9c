import { NO_OBJECTS } from '../../../harness/base/values/ValueType.js';
import { about } from '../../../harness/base/wording.js';
import type { Verdicts } from '../../../harness/play/Watcher.js';
import { editionOf } from '../../editions/editions.js';
import { describeSlack } from '../../view/laws/law.js';
import type { ListBreach } from '../laws/law.js';
import { LIST_LAWS } from '../laws/laws.js';
import { SENTENCES } from '../laws/sentences.js';
import { listState } from '../listState.js';
import type { ListMoment } from './ListMoment.js';
import { showingIn } from './readList.js';

export interface BrokenList {
  readonly moment: ListMoment;
  readonly breach: ListBreach;
}

/** Asks each law about each moment. A clause is reported once a scenario, and a step breaks at most one. */
export class ListJudge {
  private readonly reported = new Set<string>();
  private latest: BrokenList | undefined;

  constructor(private readonly verdicts: Verdicts) {}

  hasReported(): boolean {
    return this.reported.size > 0;
  }

  /** Gives whether all held. */
  hear(moment: ListMoment, name: string): boolean {
    const { action, method, now } = moment;
    let isSound = true;
    for (const { clause, check } of LIST_LAWS) {
      const verdict = check(moment);
      if (typeof verdict === 'string') this.verdicts.chose(clause, verdict);
      else if (verdict)
        this.verdicts.applied(clause, () => `${method ?? action.op}, anywhere, vertical`);
      if (typeof verdict !== 'object' || !isSound) continue;
      isSound = false;
      if (this.reported.has(clause)) continue;
      this.reported.add(clause);
      this.latest ??= { moment, breach: verdict };
      const allowed = describeSlack(verdict.slack);
      const { viewport } = now.state;
      const [top = 0, bottom = viewport.height] = verdict.band ?? [];
      const fault = { ...viewport, y: viewport.y + top, height: bottom - top };
      this.verdicts.report({
        kind: 'law',
        clause,
        ...about({ object: name }, verdict, SENTENCES),
        ...editionOf('list', verdict.code),
        actual: listState.encode(
          { ...now.state, rows: showingIn(now.state), headers: undefined, fault },
          NO_OBJECTS,
        ),
        ...(verdict.minor && { minor: true }),
        ...(allowed && { allowed }),
      });
    }
    return isSound;
  }

  /** The first law that was broken since the last call. */
  takeLatestBreach(): BrokenList | undefined {
    const { latest } = this;
    this.latest = undefined;
    return latest;
  }
}
