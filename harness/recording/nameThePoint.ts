import { contains } from '../../core/shapes.js';
import type { Point } from '../../core/shapes.js';
import { MAX_WATCHED } from '../play/replay/snapshot.js';
import type { Session } from '../play/Session.js';
import { StepFailed, Unsupported } from '../play/stops.js';
import type { Aim } from '../scenario/Step.js';
import { rectangle } from '../base/values/shapeTypes.js';
import { parseAs } from '../base/values/ValueType.js';

/** The part that is under the point, and where in it, so that a toolkit with other metrics finds its own. */
export async function nameThePoint(
  session: Session,
  point: Point,
): Promise<({ move: string } & Aim) | null> {
  const paths = [...session.scope.objects()]
    .toReversed()
    .flatMap(([name, { parts }]) => parts.map((part) => `${name}.${part}`));
  for (const path of paths.slice(0, 8 * MAX_WATCHED)) {
    try {
      const area = parseAs(rectangle, await session.read(`${path}.rectangle`, true));
      if (!contains(area, point)) continue;
      const at = [
        fractionFor(point.x, area.x, area.width),
        fractionFor(point.y, area.y, area.height),
      ] as const;
      // Any point of an arrow does the same.
      return path.endsWith('Arrow') || at.every((each) => each === 0.5)
        ? { move: path }
        : { move: path, at };
    } catch (error) {
      if (!(error instanceof StepFailed || error instanceof Unsupported)) throw error;
    }
  }
  return null;
}

/** The shortest decimal that leads back to the same pixel. */
function fractionFor(pixel: number, start: number, length: number): number {
  const exact = (pixel + 0.5 - start) / length;
  const roundings = [10, 100, 1000, 10_000].map((scale) => Math.round(exact * scale) / scale);
  return roundings.find((each) => each < 1 && Math.floor(start + length * each) === pixel) ?? exact;
}
