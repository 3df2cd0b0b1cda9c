import { Stage } from '../rig/Stage.js';
import { Unsupported } from '../protocol.js';
import { AnchoredTree } from './AnchoredTree.js';
import { emptyPage } from './inPage.js';
import type { Call, Request } from './requests.js';

/** The subject `css-anchors`. */
export class AnchorAdapter {
  private readonly trees = new Map<string, AnchoredTree>();

  private constructor(private readonly stage: Stage) {}

  static async start(): Promise<AnchorAdapter> {
    const stage = await Stage.open({ browser: 'chromium', hosts: [] });
    await stage.loadBlank();
    if (!(await stage.run(() => CSS.supports('anchor-name', '--box'))))
      throw new Error('this browser has no anchor positioning, which came with Chromium 125');
    return new AnchorAdapter(stage);
  }

  async answer(request: Request): Promise<unknown> {
    switch (request.op) {
      case 'hello':
        return this.handshake();
      case 'reset':
        this.trees.clear();
        return this.stage.run(emptyPage);
      case 'new': {
        if (request.kind !== 'layout') throw new Unsupported(`there is no kind ${request.kind}`);
        const tree = new AnchoredTree(this.stage);
        this.trees.set(request.as, tree);
        await tree.add('root', null);
        return tree.setSize(...request.args);
      }
      case 'call':
        return this.call(request);
      case 'get':
        return this.named(request.target).state();
      case 'tick':
        return undefined;
      default:
        throw new Unsupported('a layout takes no input');
    }
  }

  private handshake(): object {
    return {
      protocol: 1,
      name: 'css-anchors',
      version: this.stage.version,
      kinds: ['layout'],
      capabilities: ['between', 'fractional-sizes'],
      metrics: { unit: 'pixel', tolerance: 0 },
    };
  }

  private call(request: Call): Promise<void> {
    const tree = this.named(request.target);
    switch (request.method) {
      case 'add':
        return tree.add(...request.args);
      case 'remove':
        return tree.remove(...request.args);
      case 'setSize':
        return tree.setSize(...request.args);
      case 'constrain':
        return tree.constrain(...request.args);
      default:
        throw new Unsupported('a layout has no such method');
    }
  }

  private named(name: string): AnchoredTree {
    const tree = this.trees.get(name);
    if (!tree) throw new Error(`no layout is named ${name}`);
    return tree;
  }
}
