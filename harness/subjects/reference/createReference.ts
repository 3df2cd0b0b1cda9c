import { X11_METRICS } from '../../../core/awt/ScrollPane.js';
import { MIN_THUMB } from '../../../core/bar/layoutBar.js';
import { ToolkitError } from '../../../core/errors.js';
import { withoutCaching } from '../../../core/gui/evaluate.js';
import { VERSION } from '../../base/version.js';
import { DrawingTools, ListImage } from '../../images/draw/ListImage.js';
import type { Constructor } from '../../scenario/kinds/Kind.js';
import type { KindTable } from '../../scenario/kinds/KindTable.js';
import { DEFAULT_SCREEN } from '../../scenario/Scenario.js';
import { PROTOCOL_VERSION } from '../protocol/messages.js';
import type { Handler, Reply, Request, SubjectInfo } from '../protocol/messages.js';
import { ReferenceScene } from './ReferenceScene.js';

export const REFERENCE_NAME = 'reference';

const DONE: Reply = Object.freeze({});

function infoOf(kinds: KindTable): SubjectInfo {
  return {
    protocol: PROTOCOL_VERSION,
    name: REFERENCE_NAME,
    version: VERSION,
    kinds: kinds.constructible.filter((name) => !kinds.named(name).needsBrowser),
    capabilities: kinds.capabilities.filter((each) =>
      kinds.all.every(({ capabilities }) => capabilities[each] !== false),
    ),
    metrics: { unit: 'pixel', tolerance: 0, minThumb: MIN_THUMB, ...X11_METRICS },
    heldTo: 'platform',
  };
}

/** Another subject made of the same parts: a family behind a profile, or a seeded fault. */
export interface Variant {
  readonly info?: Partial<SubjectInfo>;
  readonly constructors?: Readonly<Record<string, Constructor>>;
}

/** The reference as an adapter module would export it. */
export function createReference(
  kinds: KindTable,
  { info, constructors = {} }: Variant = {},
): Handler {
  const tools = new DrawingTools();
  let scene = new ReferenceScene(DEFAULT_SCREEN, {}, kinds);
  const perform = (request: Request): unknown => {
    const { screen } = scene;
    switch (request.op) {
      case 'move':
        return screen.move(request.x, request.y);
      case 'tick':
        return screen.tick(request.frames);
      case 'press':
        return screen.press(request.button);
      case 'release':
        return screen.release(request.button);
      case 'wheel':
        return screen.wheel(request.notches, request.shift);
      case 'key':
        return screen.key(request.key);
      case 'touch':
        return screen.touch(request.phase, request.x, request.y);
      case 'call':
        return scene.call(request);
      case 'get': {
        const path = `${request.target}.${request.property}`;
        return request.peek ? withoutCaching(() => scene.get(path)) : scene.get(path);
      }
      case 'new': {
        const construct = constructors[request.kind] ?? kinds.named(request.kind).construct;
        if (!construct) throw new Error(`${request.kind} has no constructor`);
        return scene.create(request, construct);
      }
      case 'set':
        scene.variables.set(request.name, request.value);
        return undefined;
      case 'frame': {
        const list = request.peek ? withoutCaching(() => screen.paint()) : screen.render();
        return new ListImage(list, tools);
      }
      case 'reset':
        scene = new ReferenceScene(request.screen, request.metrics ?? {}, kinds);
        return undefined;
      case 'hello':
        return { ...infoOf(kinds), ...info };
    }
  };
  return (request): Reply => {
    try {
      const value = perform(request);
      return value === undefined ? DONE : { value };
    } catch (error) {
      if (error instanceof ToolkitError) return { threw: error.name, message: error.message };
      throw error;
    }
  };
}
