import { AXES, extent } from '../../../core/shapes.js';
import { PAGES } from './Habits.js';
import type { Habits } from './Habits.js';

/** More than any border. */
const HEADER = 24;

/** What sets the subject apart from a plain scroll view, in a few words each. */
export function describeHabits(habits: Habits, isFound: boolean): string[] {
  const onAxes = AXES.flatMap((axis) => {
    const own = habits.axes[axis];
    const [end, bar] = axis === 'X' ? ['right', 'horizontal'] : ['bottom', 'vertical'];
    const grid = Math.max(own.grid, own.inputGrid);
    const taken = extent(habits.leastTaken, axis);
    return [
      own.mirrored && `counts from the ${end}`,
      own.startsAtEnd && `starts at the ${end}`,
      !isFound && own.followsEnd && !own.keepsFraction && !own.mirrored && `follows the ${end}`,
      own.snaps && 'snaps',
      grid > 0 && !own.snaps && `scrolls in steps of ${grid === PAGES ? 'a page' : grid}`,
      own.padding > 0 && `padding of ${own.padding}`,
      own.bleed > 0 && 'content shows around the viewport',
      taken > HEADER && `keeps ${taken} of its ${axis === 'X' ? 'width' : 'height'}`,
      !isFound && !own.hasBar && `no ${bar} bar`,
      own.revealMargin > 0 && `reveals with a margin of ${own.revealMargin}`,
      own.trackInset > 0 && `thumb inset by ${own.trackInset}`,
    ];
  });
  const all = [
    ...onAxes,
    habits.framesToRest > 0 && 'moves on after input',
    habits.elastic && 'elastic ends',
    habits.thumb === 'defers' && 'scrolls when the thumb is released',
    habits.thumb === 'indicates' && 'its bars only indicate',
    habits.reach > 0 && 'takes presses just beside its parts',
    habits.pans && 'content can be dragged',
    habits.autoscrolls && 'a middle click scrolls on',
    habits.wheel?.accelerates && 'the wheel accelerates',
    habits.wheel?.anywhere && 'takes the wheel anywhere',
  ];
  return [...new Set(all.filter((words) => typeof words === 'string'))];
}
