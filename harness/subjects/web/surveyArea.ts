import type { Candidate } from '../../browser/Agent.js';
import type { Axis } from '../../browser/geometry.js';
import { Refused } from '../../browser/Tab.js';
import type { Tab } from '../../browser/Tab.js';
import { Controls } from './Controls.js';
import { findNativeBars, findThumb } from './findBars.js';
import { findScripted } from './findScripted.js';
import { goingBy } from './goToShare.js';

import { goesInSteps, snapsLate } from './probeSnapping.js';
import { probeWheel } from './probeWheel.js';
import type { Survey, SurveyOptions } from './Survey.js';
import { surveyList } from './surveyList.js';
import { Trials } from './Trials.js';

/** Pixels. */
const TRIAL_SHIFT = 20;
export const BROWSERS_OWN = 'that would only test the browser';

/** The other candidates of the page. */
export interface Neighbours {
  readonly selectors: readonly string[];
  /** The axes on which it moves along with an area that has been judged. */
  readonly led: readonly Axis[];
  /** Whether an area that moves these, along these axes, is only a part of one that has been judged. */
  readonly isPart: (followers: readonly string[], axes: readonly Axis[]) => boolean;
}

/** `null` for a candidate that turns out to be no area. Throws `Refused` for one that cannot be read. */
export async function surveyArea(
  tab: Tab,
  candidate: Candidate,
  options: SurveyOptions,
  neighbours: Neighbours,
): Promise<Survey | null> {
  const controls = await Controls.of(tab, candidate.selector);
  const scripted = candidate.isNative
    ? null
    : await findScripted(controls, candidate.selector, neighbours);
  const axes = [...controls.chosen.axes, ...(scripted?.axes ?? [])];
  if (scripted && axes.length === 0) return null;
  const { byTransform = false, endless = [] } = scripted ?? {};
  await requireRest(controls);
  const isGrid = axes.includes('horizontal') && (await tab.ask('findGrid'));
  const { hasBarApart, isMirrored } = controls.chosen;
  // Its rows are looked at first, while no scroll has had a chance to garble them.
  const isPlain = !byTransform && !hasBarApart;
  const list = axes.includes('vertical') && isPlain ? await surveyList(controls) : null;
  const gains = new Map<Axis, number>();
  const followers = new Set<string>();
  const ranged = axes.filter((axis) => controls.on(axis).max > 0);
  for (const axis of ranged) {
    const probe = await probeWheel(controls, axis, neighbours.selectors);
    gains.set(axis, probe.gain);
    for (const each of probe.followers) followers.add(each);
  }
  if (neighbours.isPart([...followers], axes)) return null;
  await controls.hover();

  const go = goingBy(controls, byTransform);
  const [first] = ranged.filter((axis) => !endless.includes(axis));
  if (first)
    controls.snapsLate ||= await (byTransform
      ? goesInSteps(controls, first)
      : snapsLate(controls, first, go));
  if (controls.snapsLate) await tab.ask('noteSnapping');
  const thumbs = new Map<Axis, string>();
  let takesDrags = false;
  for (const axis of hasBarApart || isMirrored
    ? []
    : ranged.filter((each) => !endless.includes(each))) {
    const thumb = await findThumb(controls, axis, go, options);
    if (thumb) thumbs.set(axis, thumb.selector);
    takesDrags ||= thumb?.takesDrags === true;
  }
  const own = axes.filter((axis) => axis in controls.reading.gutters && !thumbs.has(axis));
  const { bars: nativeBars, dye } = await findNativeBars(
    controls,
    own,
    go,
    options.isSparing === true,
  );
  const host = await tab.ask('findHost');
  await controls.settle();
  const found = controls.reading.state;
  const hasHook = await tab.ask('hasHook');

  const trials = new Trials(controls, axes, go, thumbs, options);
  const isBrowsers = options.isSparing === true && thumbs.size === 0 && !byTransform;
  const refuseSizes = (): void => {
    refuseIf(isBrowsers, BROWSERS_OWN);
    refuseIf(followers.size > 0 || hasBarApart || endless.length > 0, 'it is one part of a widget');
  };
  await trials.attempt('pointer', async () => {
    refuseIf(thumbs.size > 0 && !takesDrags, 'its bar only indicates');
    refuseIf(isBrowsers, BROWSERS_OWN);
    refuseIf(
      thumbs.size + nativeBars.size === 0,
      own.length > 0
        ? "the browser's own bar cannot be read: it is scaled, covered, or never at its ends"
        : 'it has no bar that is whole in sight',
    );
    // After a click on its own bar the browser snaps later, whatever has scrolled the area meanwhile.
    refuseIf(thumbs.size === 0 && found.snaps === true, 'it snaps');
  });
  await trials.attempt('keys', () => {
    refuseIf(isMirrored, 'it is mirrored, which turns the keys round');
    return trials.tryKeys(candidate.isNative && !hasBarApart);
  });
  await trials.attempt('content', async () => {
    refuseSizes();
    refuseIf(list?.isVirtual === true, 'a virtual list keeps its own sizes');
    refuseIf(
      options.isSparing === true && !hasHook,
      'no person can change it, and the page has no hook',
    );
    await trials.tryResize('setContentSize', 1.5, byTransform).catch((error: unknown) => {
      if (!(error instanceof Refused)) throw error;
      return trials.tryResize('setContentSize', 0.8, byTransform);
    });
  });
  await trials.attempt('resize', async () => {
    refuseSizes();
    refuseIf(
      !host,
      controls.chosen.isWindow ? 'it is the window' : 'no box around it sets its size',
    );
    refuseIf(host === 'itself' && list?.isVirtual === true, 'a virtual list is told its own size');
    refuseIf(byTransform && controls.snapsLate, 'a slider has other ends at another size');
    await trials.tryResize('setSize', 0.75, byTransform);
  });
  await trials.attempt('window', async () =>
    refuseIf(!tab.driver.windowSize(), 'its size is not ours to set'),
  );

  const { canBeMoved, followsPage } = await probePage(controls);
  return {
    controls,
    parts: { ...(await tab.ask('parts')), isGrid },
    axes,
    byTransform,
    endless,
    apart: scripted ? scripted.apart : controls.chosen.hidden[0],
    gains,
    followers: [...followers],
    nativeBars,
    dye,
    thumbs,
    list,
    found,
    isProportional: !trials.keepsLength,
    canBeMoved,
    followsPage,
    hasHook,
    lacks: trials.lacks,
  };
}

function refuseIf(condition: boolean, reason: string): void {
  if (condition) throw new Refused(reason);
}

/** A slide show moves on purpose, and no step's effect could be told from that. */
async function requireRest(controls: Controls): Promise<void> {
  const moves = async (): Promise<boolean> => {
    const before = controls.reading.state;
    for (const frames of [7, 50, 70]) {
      await controls.tick(frames);
      const { offset, maxOffset } = controls.reading.state;
      // A log that grows may follow its end.
      if (String(maxOffset) !== String(before.maxOffset)) return false;
      if (String(offset) !== String(before.offset)) return true;
    }
    return false;
  };
  // The first move may be the page's way to its starting place.
  refuseIf((await moves()) && (await moves()), 'it scrolls by itself');
}

async function probePage(controls: Controls): Promise<Pick<Survey, 'canBeMoved' | 'followsPage'>> {
  const { tab } = controls;
  const before = String(controls.reading.state.offset);
  const refusal = await tab.ask('shift', 0, -TRIAL_SHIFT);
  await controls.settle();
  const followsPage = String(controls.reading.state.offset) !== before;
  await tab.ask('bringIntoSight');
  await controls.settle();
  return { canBeMoved: refusal === null && !followsPage, followsPage };
}
