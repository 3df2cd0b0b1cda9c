import type { Button } from '../../core/screen/Gesture.js';
import type { Point } from '../../core/shapes.js';
import { rectangle } from '../base/values/shapeTypes.js';
import type { Value } from '../base/values/Value.js';
import { parseAs } from '../base/values/ValueType.js';
import type { Aim, DragStep, InputStep, Pair, Target } from '../scenario/Step.js';
import type { InputRequest } from '../subjects/protocol/messages.js';
import { checkSaid } from '../subjects/Subject.js';
import { said } from './sentences.js';
import { NotShown, StepFailed, Unplayable } from './stops.js';

/** Nothing, where the subject has answered already. */
export type Pending = Promise<unknown> | undefined;

/** What input steps need of a session. */
export interface InputPort {
  readonly pointer: Point | null;
  /** Where it last touched. */
  readonly finger: Point;
  input(request: InputRequest): Pending;
  read(path: string): Promise<Value>;
}

/** Sends a step as the moves, presses and releases that it stands for. */
export function playInput(port: InputPort, step: InputStep): Pending {
  if ('move' in step) return moveTo(port, step.move, step);
  if ('tick' in step) return port.input({ op: 'tick', frames: step.tick });
  if ('press' in step) return port.input({ op: 'press', button: step.press });
  if ('release' in step) return port.input({ op: 'release', button: step.release });
  if ('wheel' in step)
    return port.input({ op: 'wheel', notches: step.wheel, shift: step.shift ?? false });
  if ('key' in step) return port.input({ op: 'key', key: step.key });
  if ('moveBy' in step) return moveBy(port, step.moveBy);
  if ('click' in step) return click(port, step.click, step);
  if ('touch' in step) return touch(port, step.touch, step);
  const { x, y } = port.finger;
  if ('pan' in step)
    return port.input({ op: 'touch', phase: 'move', x: x + step.pan[0], y: y + step.pan[1] });
  if ('lift' in step)
    return port.input({
      op: 'touch',
      phase: 'up',
      x,
      y,
      ...(step.wait === false && { wait: false }),
    });
  return drag(port, step);
}

async function touch(port: InputPort, target: Target, { at, offset = [0, 0] }: Aim): Promise<void> {
  const { x, y } =
    typeof target === 'string'
      ? await pointIn(port, target, at ?? [0.5, 0.5])
      : { x: target[0], y: target[1] };
  await port.input({ op: 'touch', phase: 'down', x: x + offset[0], y: y + offset[1] });
}

async function click(
  port: InputPort,
  target: Target,
  step: Aim & { button?: Button },
): Promise<void> {
  const { button = 'left' } = step;
  await moveTo(port, target, step);
  await port.input({ op: 'press', button });
  await port.input({ op: 'release', button });
}

async function drag(port: InputPort, step: DragStep): Promise<void> {
  const { button = 'left', to, by = [0, 0] } = step;
  await moveTo(port, step.drag, step);
  await port.input({ op: 'press', button });
  await (to === undefined ? moveBy(port, by) : moveTo(port, to, {}));
  await port.input({ op: 'release', button });
}

function moveBy(port: InputPort, [dx, dy]: Pair): Pending {
  const { x, y } = port.pointer ?? { x: 0, y: 0 };
  return port.input({ op: 'move', x: x + dx, y: y + dy });
}

export function moveTo(port: InputPort, target: Target, aim: Aim): Pending {
  if (typeof target !== 'string') return moveNear(port, target[0], target[1], aim);
  return moveToPart(port, target, aim);
}

async function moveToPart(port: InputPort, part: string, aim: Aim): Promise<void> {
  const { x, y } = await pointIn(port, part, aim.at ?? [0.5, 0.5]);
  await moveNear(port, x, y, aim);
}

function moveNear(port: InputPort, x: number, y: number, { offset }: Aim): Pending {
  return port.input({ op: 'move', x: x + (offset?.[0] ?? 0), y: y + (offset?.[1] ?? 0) });
}

/** A whole pixel. A fraction of 1 is the last pixel inside the part. */
async function pointIn(port: InputPort, part: string, [across, down]: Pair): Promise<Point> {
  const value = await port.read(`${part}.rectangle`).catch((error: unknown) => {
    throw error instanceof StepFailed && !(error instanceof NotShown)
      ? new Unplayable(error.finding, error.finding)
      : error;
  });
  const { x, y, width, height } = checkSaid(`get ${part}.rectangle`, () =>
    parseAs(rectangle, value),
  );
  if (!(width > 0 && height > 0 && Number.isFinite(x + y + width + height))) {
    throw new NotShown(said('part-has-no-area', { part }), {
      path: `${part}.rectangle`,
      actual: value,
    });
  }
  const along = (start: number, length: number, fraction: number): number =>
    fraction === 1 ? Math.ceil(start + length) - 1 : Math.floor(start + length * fraction);
  return { x: along(x, width, across), y: along(y, height, down) };
}
