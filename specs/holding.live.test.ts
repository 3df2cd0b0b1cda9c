import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from '@jest/globals';
import { withSubject } from './openSubject.js';
import { DEFAULT_DEADLINES } from '../harness/subjects/Subject.js';

const FRAMES = 14;
/** Longer than a frame, as on a busy machine. */
const PAUSE_MS = 70;

/** Holds the down arrow. Gives the offset after the press, and after each frame. */
async function hold(subject, pauseMs) {
  const ask = async (request) => {
    const { value, ...refusal } = await subject.send(request);
    expect(refusal.error ?? refusal.threw ?? refusal.unsupported).toBeUndefined();
    return value;
  };
  const state = () => ask({ op: 'get', target: 'v', property: 'state' });
  await subject.connect();
  await ask({ op: 'reset', screen: [320, 240] });
  await ask({ op: 'new', kind: 'view', as: 'v', args: [200, 200, 100, 2000] });
  const [x, y, width, height] = (await state()).vertical.track;
  await ask({ op: 'move', x: Math.floor(x + width / 2), y: y + height + 6 });
  const offsets = [];
  for (let frame = 0; frame <= FRAMES; frame++) {
    await ask(frame === 0 ? { op: 'press', button: 'left' } : { op: 'tick', frames: 1 });
    await sleep(pauseMs);
    offsets.push((await state()).offset[1]);
  }
  return offsets;
}

test.each([
  'awt-scrollbar',
  'awt-scrollpane',
  'swing-scrollbar',
  'swing-scrollpane',
  'qt-scrollarea',
  'qt-scrollbar',
])('on %s, a hold takes the same course however slowly the requests come', (name) =>
  withSubject({ subject: name }, DEFAULT_DEADLINES, async (subject) => {
    const quick = await hold(subject, 0);
    expect(new Set(quick).size).toBeGreaterThan(2);
    expect(await hold(subject, PAUSE_MS)).toEqual(quick);
  }),
);

// The defaults of QAbstractSlider::setRepeatAction. A bar's single step is 1.
test('Qt repeats after 500 ms of ticks, and then every 50 ms', () =>
  withSubject({ subject: 'qt-scrollbar' }, DEFAULT_DEADLINES, async (subject) => {
    const held = [1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 2, 3, 4, 5, 6];
    expect(await hold(subject, PAUSE_MS)).toEqual(held);
  }));
