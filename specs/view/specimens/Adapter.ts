import type { Dimension } from '../../../core/shapes.js';
import type { Alignment } from '../../../core/view/View.js';
import type { Reply, Request } from '../../../harness/subjects/protocol/messages.js';
import type { Fault } from './faults/Fault.js';
import { handshakeOf } from './handshakeOf.js';
import { inUnits, SMALLEST_VIEW, type BarPolicy, type Traits } from './Traits.js';
import { Screen } from './widget/Screen.js';
import { stateOf } from './widget/stateOf.js';
import { LibraryError, View } from './widget/View.js';

const TOO_SMALL: Reply = { unsupported: 'The library makes no view so small.' };

/** Translates the protocol for the widget. */
export class Adapter {
  private readonly traits: Traits;
  private readonly fault: Fault | undefined;
  private readonly named = new Map<string, View>();
  /** Drawn after every request, so that a fault with a memory does not depend on who looks. */
  private readonly drawn = new Map<string, object>();
  private screen: Screen;

  constructor(traits: Traits, fault: Fault | undefined) {
    this.traits = traits;
    this.fault = fault;
    this.screen = new Screen();
  }

  answer(request: Request): Reply {
    if (request.op === 'hello') return { value: handshakeOf(this.traits) };
    if (request.op === 'get') return this.get(request.target, request.property);
    this.screen.event = request.op === 'call' ? request.method : request.op;
    this.screen.isRushed = request.op === 'call' && request.wait === false;
    try {
      const reply = this.perform(request);
      this.screen.settle();
      return reply;
    } catch (error) {
      if (error instanceof LibraryError) return { threw: 'RangeError', message: error.message };
      throw error;
    } finally {
      for (const [name, view] of this.named) this.drawn.set(name, stateOf(view));
    }
  }

  private get(target: string, property: string): Reply {
    const value = this.drawn.get(target);
    if (!value) return { error: `No view is named ${target}.` };
    return property === 'state' ? { value } : { unsupported: property };
  }

  private perform(request: Request): Reply {
    const { screen, traits } = this;
    switch (request.op) {
      case 'reset':
        this.screen = new Screen();
        this.named.clear();
        this.drawn.clear();
        return {};
      case 'new':
        if (request.kind !== 'view') return { unsupported: request.kind };
        return this.create(request.args, request.as, request.in);
      case 'call':
        return this.call(request.target, request.method, request.args);
      case 'move':
        screen.move({ x: this.coordinate(request.x), y: this.coordinate(request.y) });
        return {};
      case 'press':
        screen.press(request.button);
        return {};
      case 'release':
        screen.release(request.button);
        return {};
      case 'wheel':
        if (!traits.wheelFractions && !Number.isInteger(request.notches)) {
          return { unsupported: 'Parts of a notch.' };
        }
        screen.wheel(request.notches, request.shift);
        return {};
      case 'key':
        if (traits.keys === 'none') return { unsupported: 'Keys.' };
        screen.key(request.key);
        return {};
      case 'tick':
        for (let frame = 0; frame < request.frames; frame++) screen.tick();
        return {};
      default:
        return { unsupported: request.op };
    }
  }

  private create(args: readonly unknown[], name = '', parentName?: string): Reply {
    const parent = parentName === undefined ? undefined : this.named.get(parentName);
    if (parentName !== undefined && !parent) return { error: `No view is named ${parentName}.` };
    const size = this.dimension(args[0], args[1]);
    if (this.isTooSmall(size)) return TOO_SMALL;
    const view = new View(this.traits, this.screen, parent);
    this.fault?.infect(view);
    this.screen.views.push(view);
    this.named.set(name, view);
    view.open(size, this.dimension(args[2], args[3]));
    return {};
  }

  private call(target: string, method: string, args: readonly unknown[]): Reply {
    const [first, second, width, height, align = 'nearest'] = args;
    const view = this.named.get(target);
    if (!view) return { error: `No view is named ${target}.` };
    const size = this.dimension(first, second);
    switch (method) {
      case 'setSize':
        if (this.isTooSmall(size)) return TOO_SMALL;
        view.setSize(size);
        break;
      case 'setContentSize':
        view.setContentSize(size);
        break;
      case 'replaceContent':
        view.replaceContent(size);
        break;
      case 'setContentAspect':
        view.setContentAspect(Number(first));
        break;
      case 'scrollTo':
        view.scrollTo({ X: Number(first), Y: Number(second) });
        break;
      case 'scrollBy':
        view.scrollBy({ X: Number(first), Y: Number(second) });
        break;
      case 'scrollToEnd':
        view.scrollToEnd(first === 'horizontal' ? 'X' : 'Y');
        break;
      case 'followEnd':
        view.followEnd();
        break;
      case 'setPinned':
        view.setPinned(this.number(first), this.number(second));
        break;
      case 'reveal':
      case 'focus':
        view.reveal(
          { x: this.number(first), y: this.number(second), ...this.dimension(width, height) },
          align as Alignment,
        );
        break;
      case 'setBarPolicy':
        if (this.traits.bars === 'none') return { unsupported: method };
        view.setBarPolicy({ X: first as BarPolicy, Y: second as BarPolicy });
        break;
      case 'translate':
        view.translate(this.number(first), this.number(second));
        break;
      case 'setVisible':
        view.setVisible(first === true);
        break;
      case 'setEnabled':
        view.setEnabled(first === true);
        break;
      default:
        return { unsupported: method };
    }
    return {};
  }

  private isTooSmall({ width, height }: Dimension): boolean {
    const { traits } = this;
    return (
      traits.tinyView === 'refused' && Math.min(width, height) < inUnits(traits, SMALLEST_VIEW)
    );
  }

  private number(value: unknown): number {
    const number = Number.isFinite(value) ? Number(value) : 0;
    return this.traits.wholeNumbers ? Math.round(number) : number;
  }

  private dimension(width: unknown, height: unknown): Dimension {
    return { width: Math.max(0, this.number(width)), height: Math.max(0, this.number(height)) };
  }

  private coordinate(value: number): number {
    const carried = this.traits.wholeNumbers ? Math.floor(value) : value;
    return this.traits.unit === 'cell' ? Math.max(0, carried) : carried;
  }
}
