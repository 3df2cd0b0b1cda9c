import { contains, inset } from '../../../core/shapes.js';
import { BLEMISH, round } from '../../view/laws/law.js';
import { isStretched, trueTop } from '../watch/Frame.js';
import type { Frame, Row } from '../watch/Frame.js';
import type { ListMoment } from '../watch/ListMoment.js';
import { holeIn, isBeingMeasured } from './blanks.js';
import { firstBreach, lawAtRest, listLaw } from './law.js';
import type { ListLaw } from './law.js';
import { bandOf } from './rowLaws.js';
import { said } from './sentences.js';

interface Section {
  readonly key: number;
  /** As it is shown; a copy, if there is one. */
  readonly header: Row | undefined;
  readonly next: Row | undefined;
  /** The next header has come up to this one. */
  readonly isHandingOver: boolean;
}

/** The section at the top of the viewport; `undefined` right at a border between two. */
function sectionOf(
  { options: { headerEvery }, habits, slack }: ListMoment,
  frame: Frame,
): Section | undefined {
  const { rows, position, showing, stuck, flow } = frame;
  const first = showing[0]?.index;
  if (
    !headerEvery ||
    !rows ||
    position === undefined ||
    first === undefined ||
    isStretched(frame) ||
    frame.trueRange === 0
  )
    return undefined;
  const topOf = (index: number): number => trueTop(rows, index, habits) - position;
  if (stuck.some(({ index }) => index !== undefined && Math.abs(topOf(index)) <= slack + 1))
    return undefined;
  let index = rows.headerOver(first, headerEvery);
  while (index !== undefined && topOf(index) > slack + habits.gap)
    index = rows.headerOver(index - 1, headerEvery);
  if (index === undefined || topOf(index) > -slack - 1) return undefined;
  const key = rows.keyAt(index);
  const header = stuck.findLast((row) => row.key === key);
  const next = flow.find((row) => row.key % headerEvery === 0 && !row.placeholder && row.top > 0);
  return {
    key,
    header,
    next,
    isHandingOver:
      next !== undefined && next.top < rows.heightAt(index) + habits.trim + habits.gap + slack,
  };
}

/** Its rows are all mounted and measured. */
function isWhole({ habits, slack, options }: ListMoment, frame: Frame): boolean {
  const isLoading =
    frame.flow.some(({ placeholder }) => placeholder) || isBeingMeasured(frame, habits.gap + slack);
  return !isLoading && !holeIn(frame, habits, slack, options.headerEvery);
}

export const pinnedLaws: ListLaw[] = [
  lawAtRest('headers-hand-over', (moment) => {
    const { now, slack } = moment;
    const section = sectionOf(moment, now);
    const front = now.stuck.findLast(({ bottom }) => bottom > slack);
    if (!section || !front) return undefined;
    if (front.key !== section.key) {
      const isEarly = section.isHandingOver && front.key === section.next?.key;
      return (
        isEarly || {
          ...said('wrong-header', { header: front.key, due: section.key }),
          ...bandOf(front),
        }
      );
    }
    return section.isHandingOver || undefined;
  }),

  lawAtRest('headers-stick', (moment) => {
    const { now, slack } = moment;
    const section = sectionOf(moment, now);
    if (!section) return undefined;
    const { key, header, next, isHandingOver } = section;
    // The next header may push it out, or slide over it.
    const highest =
      isHandingOver && header && next ? next.top - header.rectangle.height - moment.habits.gap : 0;
    if (header && header.top >= Math.min(0, highest) - slack) return true;
    if (!header && isHandingOver && (next?.top ?? 0) <= moment.habits.gap + slack) return true;
    return {
      ...(header
        ? said('header-above-viewport', { header: key, above: round(-header.top) })
        : said('header-missing', { header: key })),
      band: [0, now.rows?.heightAt(now.rows.indexOf(key) ?? 0) ?? 0],
    };
  }),

  listLaw('headers-stick', (moment) =>
    firstBreach(
      moment.frames.slice(0, -1).filter((frame) => isWhole(moment, frame)),
      (frame) => {
        const { header, isHandingOver } = sectionOf(moment, frame) ?? {};
        return (
          header &&
          !isHandingOver &&
          header.top < -moment.length(BLEMISH) &&
          said('header-flickers', { header: header.key, moved: round(-header.top) })
        );
      },
    ),
  ),

  listLaw('headers-take-presses', ({ action, before, now, pointer, slack, wasAtRest, options }) => {
    const { pressedRow } = now.state;
    if (
      action.op !== 'press' ||
      action.button !== 'left' ||
      pressedRow === undefined ||
      !pointer ||
      !before ||
      !wasAtRest
    )
      return undefined;
    const header = before.stuck.findLast(({ rectangle }) =>
      contains(inset(rectangle, slack), pointer),
    );
    const { viewport, vertical } = before.state;
    const isClear =
      contains(inset(viewport, slack), pointer) &&
      !(vertical && contains(inset(vertical.track, -20), pointer));
    // While two headers meet, either may be in front.
    const isShared = before.flow.some(
      (row) => row.key === pressedRow && row.key % (options.headerEvery ?? 0) === 0,
    );
    if (!header || !isClear || isShared) return undefined;
    return (
      pressedRow === header.key || {
        ...said('press-misses-header', { header: header.key, reached: pressedRow }),
        ...bandOf(header),
      }
    );
  }),

  lawAtRest('policy-hand-over', (moment) => {
    const section = sectionOf(moment, moment.now);
    const { header, next } = section ?? {};
    if (!header || !next || next.top > header.rectangle.height - 2 * moment.slack) return undefined;
    return header.top < -moment.slack ? 'pushes' : 'slides over';
  }),
];
