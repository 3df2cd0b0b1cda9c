import type { Handler } from '../../../harness/subjects/protocol/messages.js';
import type { Engine } from './Engine.js';
import type { Edge, Rule } from './rules.js';

type Reply = Awaited<ReturnType<Handler>>;

export interface Specimen {
  readonly name: string;
  readonly description: string;
  create(): Handler;
}

export function specimen(name: string, description: string, Kind: new () => Engine): Specimen {
  return { name, description, create: () => serve(name, Kind) };
}

function serve(name: string, Kind: new () => Engine): Handler {
  let engine = new Kind();
  const answer = (request: Parameters<Handler>[0]): Reply => {
    switch (request.op) {
      case 'hello': {
        const { capabilities } = engine;
        const metrics = { unit: 'pixel', tolerance: 1 };
        return {
          value: { protocol: 1, name, version: '1', kinds: ['layout'], capabilities, metrics },
        };
      }
      case 'reset':
        engine = new Kind();
        return {};
      case 'new':
        if (request.kind !== 'layout') return { unsupported: `No kind ${request.kind}.` };
        engine = new Kind();
        engine.open(Number(request.args[0]), Number(request.args[1]));
        return {};
      case 'call':
        return call(engine, request.method, request.args);
      case 'get':
        if (request.property !== 'state') return { unsupported: `No ${request.property}.` };
        return { value: { boxes: engine.state() } };
      default:
        return { unsupported: `No request ${request.op}.` };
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

function call(engine: Engine, method: string, [first, second, third]: readonly unknown[]): Reply {
  if (method === 'add') engine.add(first as string, second as string);
  else if (method === 'remove') engine.remove(first as string);
  else if (method === 'setSize') engine.setSize(Number(first), Number(second));
  else if (method === 'constrain') {
    engine.constrain(first as string, second as Edge, third as Rule | null);
  } else return { unsupported: `No method ${method}.` };
  return {};
}
