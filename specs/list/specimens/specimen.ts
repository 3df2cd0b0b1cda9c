import type { Handler, Reply, Request } from '../../../harness/subjects/protocol/messages.js';
import { X, Y, type Point } from './widget/geometry.js';
import type { List } from './widget/List.js';
import type { Options } from './widget/Mounting.js';
import { MIN_THUMB } from './widget/Pane.js';
import type { Align } from './widget/Revealing.js';

type Kind = new () => List;

export interface Specimen {
  readonly name: string;
  readonly description: string;
  /** The public report whose symptom it rebuilds. */
  readonly report?: string;
  create(): Handler;
}

export function specimen(name: string, description: string, Kind: Kind): Specimen {
  return { name, description, create: () => serve(name, Kind) };
}

export function reported(report: string, name: string, description: string, Kind: Kind): Specimen {
  return { ...specimen(name, description, Kind), report };
}

function serve(name: string, Kind: Kind): Handler {
  let list = new Kind();
  let pointer: Point = [0, 0];
  const answer = (request: Request): Reply => {
    switch (request.op) {
      case 'hello': {
        const capabilities = list.capabilities();
        const metrics = { unit: 'pixel', tolerance: 1, minThumb: MIN_THUMB };
        return {
          value: { protocol: 1, name, version: '1', kinds: ['list'], capabilities, metrics },
        };
      }
      case 'reset':
        list = new Kind();
        pointer = [0, 0];
        return {};
      case 'new': {
        if (request.kind !== 'list') return { unsupported: `No kind ${request.kind}.` };
        const [width, height, count, heights, options] = request.args as readonly unknown[];
        list = new Kind();
        const size = [Number(width), Number(height)] as const;
        list.open(size, Number(count), heights as number[], options as Options);
        list.move(pointer);
        return {};
      }
      case 'get':
        if (request.property !== 'state') return { unsupported: `No ${request.property}.` };
        return { value: list.state() };
      default:
        if (request.op === 'move') pointer = [request.x, request.y];
        return act(list, request);
    }
  };
  return (request) => {
    try {
      return answer(request);
    } catch (error) {
      if (!(error instanceof Error)) throw error;
      return { threw: error.name, message: error.message };
    }
  };
}

function act(list: List, request: Request): Reply {
  list.catchUp();
  if (request.op === 'call') return call(list, request.method, request.args);
  if (request.op === 'move') list.move([request.x, request.y]);
  else if (request.op === 'press') list.press(request.button);
  else if (request.op === 'release') list.release(request.button);
  else if (request.op === 'wheel') list.wheel(request.notches, request.shift);
  else if (request.op === 'key') list.key(request.key);
  else if (request.op === 'tick') for (let n = 0; n < request.frames; n++) list.frame();
  else if (request.op === 'touch') {
    const method = ({ down: 'touchDown', move: 'touchMove', up: 'touchUp' } as const)[
      request.phase
    ];
    list[method]([request.x, request.y]);
  } else return { unsupported: `No request ${request.op}.` };
  return {};
}

function call(list: List, method: string, args: readonly unknown[]): Reply {
  const first = Number(args[0]);
  const second = Number(args[1]);
  const methods: Record<string, () => void> = {
    setSize: () => list.setSize(first, second),
    scrollTo: () => list.scrollTo(first, second),
    scrollToEnd: () => list.scrollToEnd(args[0] === 'horizontal' ? X : Y),
    setVisible: () => list.setVisible(args[0] === true),
    insertRows: () => list.insertRows(first, second, args[2] as number[]),
    removeRows: () => list.removeRows(first, second),
    moveRow: () => list.moveRow(first, second),
    resizeRow: () => list.resizeRow(first, second),
    revealRow: () => list.revealRow(first, args[1] as Align),
    focusRow: () => list.focusRow(first),
    savePlace: () => list.savePlace(),
    restorePlace: () => list.restorePlace(),
  };
  if (!Object.hasOwn(methods, method)) return { unsupported: `No method ${method}.` };
  methods[method]?.();
  return {};
}
