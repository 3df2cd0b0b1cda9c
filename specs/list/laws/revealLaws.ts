import type { Alignment } from '../../../core/view/View.js';
import { holds, round } from '../../view/laws/law.js';
import { aligns, movesLeast, shows, takesFocus } from '../../view/laws/revealLaws.js';
import type { Revealed } from '../../view/laws/revealLaws.js';
import { trueTop } from '../watch/Frame.js';
import type { Frame } from '../watch/Frame.js';
import type { ListMoment } from '../watch/ListMoment.js';
import { lawAtRest } from './law.js';
import type { ListLaw, ListVerdict } from './law.js';
import { said } from './sentences.js';

/** The row of a `revealRow` or a `focusRow`, in the room that its header leaves. */
function revealedBy(moment: ListMoment, method: string): Revealed | undefined {
  const { action, now, habits, options, slack, before = now } = moment;
  const { rows } = now;
  if (action.op !== 'call' || moment.method !== method || moment.isBusy || !rows) return undefined;
  if (now.position === undefined || before.position === undefined || now.height < moment.length(60))
    return undefined;
  const index = Number(action.args[0]);
  const header = options.headerEvery ? rows.headerOver(index, options.headerEvery) : undefined;
  // A header that sticks shows wherever its section is.
  if (header === index) return undefined;
  const covered = header === undefined ? 0 : rows.heightAt(header) + habits.trim;
  if (2 * covered > now.height) return undefined;
  const topIn = ({ position = 0, flow }: Frame): number =>
    flow.find((row) => row.index === index && !row.placeholder)?.top ??
    trueTop(rows, index, habits) - position;
  const { grid } = habits.view.axes.Y;
  return {
    what: { target: 'row', row: rows.keyAt(index) },
    align: (action.args[1] ?? 'nearest') as Alignment,
    start: topIn(now) - covered,
    startWas: topIn(before) - covered,
    length: rows.heightAt(index) + habits.trim,
    room: now.height - covered,
    canGo: [now.position >= 1, now.trueRange - now.position >= 1],
    // A list may keep room for its highest header, or count the centre from the viewport's top.
    margin:
      habits.revealMargin +
      habits.gap +
      (options.headerEvery ? Math.max(...rows.heights()) : 0) +
      (grid > 0 ? Math.max(...rows.heights()) : 0),
    slack: { tolerance: slack },
  };
}

function revealLaw(name: string, method: string, check: (it: Revealed) => ListVerdict): ListLaw {
  return lawAtRest(name, (moment) => {
    const it = revealedBy(moment, method);
    return it && check(it);
  });
}

export const revealLaws: ListLaw[] = [
  revealLaw('reveal-shows', 'revealRow', shows),
  revealLaw('reveal-aligns', 'revealRow', aligns),
  revealLaw('reveal-least', 'revealRow', movesLeast),
  lawAtRest('reveal-least', ({ action, method, before, now, slack }) => {
    if (action.op !== 'call' || method !== 'revealRow' || action.args[1] !== 'nearest' || !before)
      return undefined;
    const [was, is] = [before, now].map(({ state }) =>
      Math.min(state.offset.x, now.state.maxOffset.x),
    );
    return holds(Math.abs((is ?? 0) - (was ?? 0)) <= slack, () => ({
      ...said('reveal-scrolls-sideways', { from: round(was ?? 0), to: round(is ?? 0) }),
      minor: true,
    }));
  }),
  lawAtRest('focus-reveals', (moment) => {
    const it = revealedBy(moment, 'focusRow');
    // A browser scrolls for the focus before the list has measured the rows on the way.
    const wasMeasured = moment.before?.maxOffset !== moment.now.maxOffset;
    return it && takesFocus(wasMeasured ? { ...it, margin: it.room } : it);
  }),
];
