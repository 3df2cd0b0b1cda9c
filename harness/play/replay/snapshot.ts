import type { Session } from '../Session.js';
import { StepFailed, Unsupported } from '../stops.js';
import { equalValues } from '../../base/values/Value.js';
import type { Value } from '../../base/values/Value.js';

/** Each step reads them all, so a scene of thousands would make replay crawl. */
export const MAX_WATCHED = 100;

/** Values by path. */
export type Snapshot = ReadonlyMap<string, Value>;

export interface Change {
  readonly path: string;
  readonly from?: Value | undefined;
  readonly to: Value;
}

/** The paths that make up the state of the first named objects. */
export function statePaths(session: Session, withGeometry = false): string[] {
  const paths: string[] = [];
  let objects = 0;
  for (const [name, kind] of session.scope.objects()) {
    if (++objects > MAX_WATCHED) break;
    paths.push(
      ...[...kind.state, ...(withGeometry ? kind.geometry : [])].map(
        (property) => `${name}.${property}`,
      ),
    );
  }
  return paths;
}

/** Looks without leaving a trace. What cannot be read now is left out. */
export async function takeSnapshot(session: Session, withGeometry = false): Promise<Snapshot> {
  const snapshot = new Map<string, Value>();
  for (const path of statePaths(session, withGeometry)) {
    try {
      snapshot.set(path, await session.read(path, true));
    } catch (error) {
      if (!(error instanceof StepFailed || error instanceof Unsupported)) throw error;
    }
  }
  return snapshot;
}

export function changesBetween(before: Snapshot, after: Snapshot): Change[] {
  return [...after].flatMap(([path, to]) =>
    equalValues(before.get(path), to) ? [] : [{ path, from: before.get(path), to }],
  );
}
