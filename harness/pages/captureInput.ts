import type { PageEvent } from '../recording/live/messages.js';

const FRAME_MS = 50;
/** By the bit of `MouseEvent.buttons`. */
const BUTTONS = [
  [1, 'left'],
  [2, 'right'],
  [4, 'middle'],
] as const;
/** A notch in each `deltaMode`: pixels, lines, pages. */
const NOTCH = [100, 3, 1];
const MODIFIERS = new Set(['Shift', 'Control', 'Alt', 'Meta', 'Tab']);

/** Turns real input on the scene into events, in the scene's own pixels. */
export function captureInput(
  scene: HTMLElement,
  scale: () => number,
  send: (...events: PageEvent[]) => void,
): void {
  let buttons = 0;
  let clock = 0;

  const pointAt = ({ clientX, clientY }: MouseEvent): PageEvent => {
    const { left, top } = scene.getBoundingClientRect();
    return {
      type: 'move',
      x: Math.floor((clientX - left) / scale()),
      y: Math.floor((clientY - top) / scale()),
    };
  };
  /** Time counts only while a button is held, which is when a bar may repeat. */
  const elapsed = (): PageEvent[] => {
    const frames = buttons === 0 ? 0 : Math.floor((performance.now() - clock) / FRAME_MS);
    clock = buttons === 0 ? performance.now() : clock + frames * FRAME_MS;
    return frames > 0 ? [{ type: 'tick', frames: Math.min(frames, 1000) }] : [];
  };
  // A second button brings no pointerdown of its own, so compare the bits.
  const setButtons = (now: number): PageEvent[] => {
    const changed = BUTTONS.filter(([bit]) => (now ^ buttons) & bit);
    buttons = now & 7;
    return changed.map(([bit, button]) => ({ type: now & bit ? 'press' : 'release', button }));
  };

  const onPointer = (event: PointerEvent): void => {
    if (event.type === 'pointerdown') {
      event.preventDefault();
      scene.focus({ preventScroll: true });
      scene.setPointerCapture(event.pointerId);
    }
    // A button that went down somewhere else is not a press on the scene.
    const isOurs = event.type === 'pointerdown' || buttons !== 0;
    send(...elapsed(), pointAt(event), ...setButtons(isOurs ? event.buttons : 0));
  };
  for (const type of ['pointerdown', 'pointermove', 'pointerup'] as const)
    scene.addEventListener(type, onPointer);
  const letGo = (): void => {
    if (buttons !== 0) send(...setButtons(0));
  };
  scene.addEventListener('pointercancel', letGo);
  window.addEventListener('blur', letGo);
  for (const type of ['contextmenu', 'auxclick', 'dragstart'])
    scene.addEventListener(type, (event) => event.preventDefault());

  scene.addEventListener(
    'wheel',
    (event) => {
      event.preventDefault();
      const isSideways = Math.abs(event.deltaX) > Math.abs(event.deltaY);
      const notches =
        Math.round(
          ((isSideways ? event.deltaX : event.deltaY) / (NOTCH[event.deltaMode] ?? 1)) * 1000,
        ) / 1000;
      if (notches !== 0)
        send(pointAt(event), { type: 'wheel', notches, shift: isSideways || event.shiftKey });
    },
    { passive: false },
  );

  scene.addEventListener('keydown', (event) => {
    if (
      MODIFIERS.has(event.key) ||
      event.ctrlKey ||
      event.metaKey ||
      event.altKey ||
      /^F\d/.test(event.key)
    )
      return;
    event.preventDefault();
    send({ type: 'key', key: event.key });
  });

  setInterval(() => {
    const ticks = elapsed();
    if (ticks.length > 0) send(...ticks);
  }, FRAME_MS);
}
