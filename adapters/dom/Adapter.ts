import { setTimeout as sleep } from 'node:timers/promises';
import { launchBrowser } from './browser/launchBrowser.js';
import { Mouse } from './browser/Mouse.js';
import { makeScratchFolder, removeAtExit } from './browser/scratchFolder.js';
import { Tab } from './browser/Tab.js';
import { measureTheme } from './native/measureTheme.js';
import { NativeBars, read } from './native/NativeBars.js';
import { SlowClick } from './native/SlowClick.js';
import { installReader } from './page/installReader.js';
import { settle } from './page/settle.js';
import type { Patience } from './page/settle.js';
import * as views from './page/views.js';
import { Unsupported } from './protocol.js';
import type { Button, Pair, Request } from './protocol.js';
import { librarySubject } from './subjects/librarySubject.js';
import { ownPageSubject } from './subjects/ownPageSubject.js';
import type { Subject } from './subjects/Subject.js';

interface Options {
  readonly browser: string;
  readonly libraries: string;
  readonly subject: string;
  readonly config: string | undefined;
}

const TICK_MS = 50;
const USUAL: Patience = { quiet: 2, atMost: 240, timerMs: 100 };
/** The browser answers a wheel turn or a key first, and scrolls for it some frames later. */
const AFTER_GESTURE = { quiet: 4 };
/** The browser's own bars scroll on for as long as they are held. */
const WHILE_REPEATING = { atMost: 6 };
/** A picture should not depend on how far a bar has faded. */
const BEFORE_FRAME = { timerMs: 2000 };

export class Adapter {
  private screen: Pair = [0, 0];
  /** The first is the outermost. */
  private names: string[] = [];
  private click: SlowClick | null = null;

  private constructor(
    private readonly subject: Subject,
    private readonly handshake: object,
    private readonly tab: Tab,
    private readonly mouse: Mouse,
    private readonly nativeBars: NativeBars | null,
  ) {}

  static async start({ libraries, config, ...options }: Options): Promise<Adapter> {
    const scratch = makeScratchFolder();
    removeAtExit(scratch);
    const subject = config
      ? ownPageSubject(config)
      : librarySubject(options.subject, libraries, scratch);
    const browser = await launchBrowser(options.browser, libraries, subject.hosts);
    // Once more, after Playwright's own handler has ended the browser that writes there.
    removeAtExit(scratch);
    const tab = await Tab.open(browser);
    const mouse = new Mouse(tab.cdp);
    await subject.check?.(tab);
    const theme = subject.hasNativeBars ? await measureTheme(tab, mouse) : null;
    const handshake = {
      protocol: 1,
      name: subject.name,
      version: subject.version ?? browser.version(),
      kinds: ['view'],
      capabilities: subject.capabilities,
      metrics: { unit: 'pixel', ...(theme && { minThumb: theme.minThumb }), ...subject.metrics },
    };
    return new Adapter(subject, handshake, tab, mouse, theme && new NativeBars(tab, theme));
  }

  async handle(request: Request): Promise<unknown> {
    const { tab, mouse, click } = this;
    // Only a look may come between the press and the release of a click.
    if (request.op !== 'get' && request.op !== 'frame') this.click = null;
    switch (request.op) {
      case 'hello':
        return this.handshake;
      case 'reset':
        return this.reset(request.screen);
      case 'new':
        if (request.kind !== 'view') throw new Unsupported(`it has no kind "${request.kind}"`);
        return this.create(request.as ?? '', request.args, request.in ?? null);
      case 'call':
        return this.call(request.target, request.method, request.args);
      case 'get':
        if (request.property !== 'state') throw new Unsupported('a view has only a "state"');
        return this.nativeBars?.stateOf(request.target) ?? (await read(tab, request.target)).state;
      case 'move':
        await mouse.move({ x: request.x, y: request.y });
        return this.settle();
      case 'press':
        return this.press(request.button);
      case 'release':
        await mouse.release(request.button);
        if (request.button === 'left') await click?.afterRelease(mouse, () => this.settle());
        return this.settle();
      case 'wheel':
        await mouse.wheel(request.notches, request.shift);
        return this.settle(AFTER_GESTURE);
      case 'key':
        return this.key(request.key);
      case 'tick':
        await sleep(request.frames * TICK_MS);
        return this.settle({ quiet: 1 });
      case 'frame':
        if (!request.peek) await this.settle(BEFORE_FRAME);
        return tab.screenshot(this.screen);
      default:
        throw new Unsupported(`it has no op "${(request as { op: string }).op}"`);
    }
  }

  /** A fresh page, because libraries keep state in modules and on the document. */
  private async reset(screen: Pair): Promise<void> {
    this.screen = screen;
    this.names = [];
    this.nativeBars?.forget();
    await this.mouse.reset();
    await this.tab.load(this.subject.url, screen);
    await this.tab.run(installReader);
  }

  private async create(name: string, sizes: number[], outer: string | null): Promise<void> {
    if (outer !== (this.names.at(-1) ?? null))
      throw new Unsupported('a further view must go inside the last one');
    await this.subject.create(this.tab, name, sizes, outer);
    this.tab.throwUncaught();
    this.names.push(name);
    await this.tab.run(views.countChanges, name);
    await this.makeRoom();
    await this.settle();
  }

  private async call(
    name: string,
    method: string,
    [first = 0, second = 0]: number[],
  ): Promise<void> {
    const { tab } = this;
    if (method === 'scrollTo') await tab.run(views.scrollTo, name, first, second);
    else if (method === 'setSize') await tab.run(views.setSize, name, first, second);
    else if (method === 'setContentSize') await tab.run(views.setContentSize, name, first, second);
    else if (method === 'setContentAspect') await tab.run(views.setContentAspect, name, first);
    else throw new Unsupported(`a view has no method "${method}"`);
    if (method !== 'scrollTo') await tab.run(views.tellOfResize, name);
    if (method === 'setSize') await this.makeRoom();
    await this.settle();
  }

  /** What lies outside the window is not drawn, and takes no input. */
  private async makeRoom(): Promise<void> {
    const [outermost = ''] = this.names;
    // A view that its page centres moves when the window grows.
    for (let tries = 0; tries < 12; tries++) {
      if (!(await this.tab.growTo(await this.tab.run(views.roomFor, outermost)))) return;
      await this.settle();
    }
  }

  private async press(button: Button): Promise<void> {
    await this.tab.run(views.forgetPresses);
    if (this.nativeBars && button === 'left' && !this.mouse.isHeld())
      this.click = await SlowClick.beforePress(this.tab, this.names);
    await this.mouse.press(button);
    await this.settle();
  }

  private async key(key: string): Promise<void> {
    const [outermost] = this.names;
    if (outermost !== undefined) await this.tab.run(views.focus, outermost);
    await this.tab.page.keyboard.press(key).catch((error: unknown) => {
      throw /Unknown key/.test(String(error)) ? new Unsupported(`it has no key "${key}"`) : error;
    });
    await this.settle(AFTER_GESTURE);
  }

  private async settle(patience: Partial<Patience> = {}): Promise<void> {
    const repeats = this.nativeBars !== null && this.mouse.isHeld();
    await this.tab.run(settle, { ...USUAL, ...patience, ...(repeats && WHILE_REPEATING) });
    this.tab.throwUncaught();
  }
}
