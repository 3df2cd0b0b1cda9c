import type { Axis } from '../../../core/shapes.js';
import type { Link } from '../../../harness/play/Link.js';
import { StepFailed, Unsupported } from '../../../harness/play/stops.js';
import { isOnPage } from '../found/onPage.js';
import { foundProbes } from './foundProbes.js';
import { inputGridProbes, probeGrid } from './gridProbes.js';
import type { Habits } from './Habits.js';
import { motionProbes } from './motionProbes.js';
import { pointerProbes } from './pointerProbes.js';
import { Probe } from './Probe.js';
import { probeRevealMargin } from './probeRevealMargin.js';
import { shapeProbes } from './shapeProbes.js';
import { probeKeys, probeWheel } from './wheelAndKeyProbes.js';

type OneProbe = (probe: Probe) => Promise<void>;

/** Fills in `habits`. Each probe leans on those before it; one that cannot be played teaches nothing. */
export async function learnHabits(link: Link, habits: Habits): Promise<void> {
  const probe = new Probe(link, habits);
  const onEachAxis = (list: readonly ((probe: Probe, axis: Axis) => Promise<void>)[]): OneProbe[] =>
    list.flatMap((each) =>
      probe.axes.map(
        (axis): OneProbe =>
          () =>
            each(probe, axis),
      ),
    );
  const probes = isOnPage(link)
    ? foundProbes(probe)
    : [
        ...motionProbes,
        ...shapeProbes.whole,
        ...onEachAxis([probeGrid, ...shapeProbes.onAxis, ...inputGridProbes]),
        probeKeys,
        probeWheel,
        ...onEachAxis([probeRevealMargin]),
        ...(link.has('pointer')
          ? [...onEachAxis(pointerProbes.onAxis), ...pointerProbes.whole]
          : []),
      ];
  for (const each of probe.axes.length > 0 ? probes : []) {
    await each(probe).catch((error: unknown) => {
      if (!(error instanceof Unsupported || error instanceof StepFailed)) throw error;
    });
  }
}
