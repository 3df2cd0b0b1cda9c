import { launchBrowser } from '../browser/launchBrowser.js';
import { makeScratchFolder, removeAtExit } from '../browser/scratchFolder.js';
import { Tab } from '../browser/Tab.js';
import { Unsupported } from '../protocol.js';
import { AnchoredTree } from './AnchoredTree.js';
import { emptyPage } from './inPage.js';
import type { Call, Request } from './requests.js';

/** The subject `css-anchors`. */
export class AnchorAdapter {
  private readonly trees = new Map<string, AnchoredTree>();

  private constructor(
    private readonly tab: Tab,
    private readonly version: string,
  ) {}

  static async start(program: string, libraries: string): Promise<AnchorAdapter> {
    const scratch = makeScratchFolder();
    removeAtExit(scratch);
    const browser = await launchBrowser(program, libraries, { hosts: [], stops: 'nothing' });
    // Once more, after Playwright's own handler has ended the browser that writes there.
    removeAtExit(scratch);
    const tab = await Tab.open(browser, false);
    await tab.load('data:text/html,<!doctype html>', [320, 240]);
    if (!(await tab.run(() => CSS.supports('anchor-name', '--box'))))
      throw new Error('this browser has no anchor positioning, which came with Chromium 125');
    return new AnchorAdapter(tab, browser.version());
  }

  async answer(request: Request): Promise<unknown> {
    switch (request.op) {
      case 'hello':
        return this.handshake();
      case 'reset':
        this.trees.clear();
        return this.tab.run(emptyPage);
      case 'new': {
        if (request.kind !== 'layout') throw new Unsupported(`there is no kind ${request.kind}`);
        const tree = new AnchoredTree(this.tab);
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
      version: this.version,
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
