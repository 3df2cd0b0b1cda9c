import type { Stage } from './rig/Stage.js';
import { focusControl, reveal } from './page/reveal.js';
import type { Reading } from './page/types.js';
import * as views from './page/views.js';
import { Unsupported } from './protocol.js';
import type { Call } from './protocol.js';
import { HOVER_ROWS } from './subjects/Subject.js';
import type { Subject } from './subjects/Subject.js';

const CAPABILITY_OF_METHOD = new Map([
  ['setBarPolicy', 'bar-policy'],
  ['replaceContent', 'replace-content'],
  ['translate', 'moving'],
  ['setVisible', 'hiding'],
  ['reveal', 'reveal'],
  ['focus', 'focus'],
]);

/** The views of a scenario: makes them, and calls their methods. */
export class Views {
  /** The first is the outermost. */
  names: readonly string[] = [];

  constructor(
    private readonly subject: Subject,
    private readonly stage: Stage,
    private readonly settle: () => Promise<void>,
  ) {}

  forget(): void {
    this.names = [];
  }

  readAll(): Promise<Reading[]> {
    return this.stage.run(
      (names) => names.map((name) => window.scrollproof.read(name)),
      this.names,
    );
  }

  async create(name: string, sizes: number[], outer: string | null): Promise<void> {
    if (outer !== (this.names.at(-1) ?? null))
      throw new Unsupported('a further view must go inside the last one');
    await this.subject.create(this.stage, name, sizes.map(lengthOf), outer);
    this.stage.throwUncaught();
    this.names = [...this.names, name];
    await this.stage.run(views.countChanges, name);
    await this.makeRoom();
    await this.settle();
  }

  async call(call: Call): Promise<void> {
    const needed = CAPABILITY_OF_METHOD.get(call.method);
    if (needed && !this.subject.capabilities.includes(needed))
      throw new Unsupported(`it lacks the capability "${needed}"`);
    await this.apply(call);
    await this.settle();
  }

  private async apply(call: Call): Promise<void> {
    const { stage } = this;
    const name = call.target;
    switch (call.method) {
      case 'scrollTo':
        return stage.run(views.scrollTo, name, ...call.args);
      case 'setSize':
        await stage.run(views.setSize, name, lengthOf(call.args[0]), lengthOf(call.args[1]));
        await stage.run(views.tellOfResize, name);
        return this.makeRoom();
      case 'setContentSize':
        await stage.run(views.setContentSize, name, lengthOf(call.args[0]), lengthOf(call.args[1]));
        return stage.run(views.tellOfResize, name);
      case 'setContentAspect':
        await stage.run(views.setContentAspect, name, lengthOf(call.args[0]));
        return stage.run(views.tellOfResize, name);
      case 'replaceContent':
        if (name !== this.names.at(-1))
          throw new Unsupported('the content holds another view, which would go with it');
        await stage.run(views.replaceContent, name);
        await stage.run(views.furnishContent, name, call.args.map(lengthOf), HOVER_ROWS);
        return stage.run(views.tellOfResize, name);
      case 'setBarPolicy': {
        const refusal = await stage.run(views.setBarPolicy, name, ...call.args);
        if (refusal) throw new Unsupported(refusal);
        return;
      }
      case 'translate':
        if (!(await stage.run(views.translate, name, ...call.args)))
          throw new Unsupported('the browser takes no input above or left of its window');
        return this.makeRoom();
      case 'setVisible':
        await stage.run(views.setVisible, name, ...call.args);
        if (!call.args[0]) return;
        // What was hidden had no size, and neither had the views inside it.
        for (const each of this.names.slice(this.names.indexOf(name)))
          await stage.run(views.tellOfResize, each);
        return this.makeRoom();
      case 'reveal': {
        const [x, y, width, height, align = 'nearest'] = call.args;
        return stage.run(reveal, name, [x, y, width, height], align);
      }
      case 'focus':
        return stage.run(focusControl, name, call.args);
      default:
        throw new Unsupported(`a view has no method "${(call as { method: string }).method}"`);
    }
  }

  /** What lies outside the window is not drawn, and takes no input. */
  private async makeRoom(): Promise<void> {
    const [outermost = ''] = this.names;
    // A view that its page centres moves when the window grows.
    for (let tries = 0; tries < 12; tries++) {
      if (!(await this.stage.growTo(await this.stage.run(views.roomFor, outermost)))) return;
      await this.settle();
    }
  }
}

/** A negative size counts as empty. CSS would drop it, and keep the size before. */
function lengthOf(size: number): number {
  return Math.max(0, size);
}
