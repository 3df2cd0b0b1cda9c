import type { PageFault } from '../../Agent.js';
import { Clock } from '../Clock.js';
import { windowOf } from '../tree.js';
import type { Undo } from '../Undo.js';

/** The browser's note that it has put some observers off to the next frame. */
const NOT_AN_ERROR = /^ResizeObserver loop/;
const INPUT =
  'scroll scrollend wheel keydown keyup mousedown mousemove mouseup pointerdown pointermove pointerup'.split(
    ' ',
  );

/** What the page does in answer to our input, apart from scrolling. */
export class Reactions {
  private uncaught: PageFault | null = null;
  private event: Event | undefined;
  private depth = 0;
  private readonly thrown = new Set<unknown>();
  private readonly observer = new MutationObserver((records) => this.note(records));
  private hasChanged = false;
  private focused: Element | null = null;

  constructor(
    private readonly element: HTMLElement,
    undo: Undo,
  ) {
    const view = windowOf(element);
    // A scroll event does not leave its shadow tree.
    for (const target of new Set<EventTarget>([view, element.getRootNode()]))
      for (const type of INPUT) undo.listen(target, type, (event) => (this.event = event));
    undo.listen(view, 'error', (event) => this.hear(event));
    const clock = Clock.of(view);
    const { carry } = clock;
    clock.carry = (run) => (this.isReacting() ? () => this.react(run) : run);
    undo.add(() => (clock.carry = carry));
    undo.add(() => this.observer.disconnect());
  }

  /** From now until `take`, changes in the area's content count, or with `anywhere` those in its document. */
  expect(anywhere: boolean): void {
    const { element, observer } = this;
    observer.disconnect();
    [this.hasChanged, this.focused] = [false, element.ownerDocument.activeElement];
    const all = { subtree: true, childList: true, attributes: true, characterData: true };
    for (const node of anywhere ? [element.ownerDocument, element] : [element])
      observer.observe(node, all);
  }

  /** Whether the page has changed something, and the first error that it has not caught. */
  take(): { reacted: boolean; error: PageFault | null } {
    this.note(this.observer.takeRecords());
    this.observer.disconnect();
    const { hasChanged, focused, uncaught } = this;
    [this.hasChanged, this.focused, this.uncaught] = [false, null, null];
    const hasLostFocus = focused !== null && focused !== this.element.ownerDocument.activeElement;
    return { reacted: hasChanged || hasLostFocus, error: uncaught };
  }

  /** The area's own attributes tend to tell only that input is going on. */
  private note(records: readonly MutationRecord[]): void {
    this.hasChanged ||= records.some(
      ({ type, target }) => type !== 'attributes' || !target.contains(this.element),
    );
  }

  private isReacting(): boolean {
    return this.depth > 0 || (this.event?.eventPhase ?? Event.NONE) !== Event.NONE;
  }

  private react(run: () => void): void {
    this.depth++;
    try {
      run();
    } catch (error) {
      this.thrown.add(error);
      throw error;
    } finally {
      this.depth--;
    }
  }

  private hear({ error, message }: Partial<ErrorEvent>): void {
    if (!message || NOT_AN_ERROR.test(message) || this.uncaught?.isReaction) return;
    const thrown = error as Partial<Error> | null;
    this.uncaught = {
      name: thrown?.name ?? 'Error',
      message: thrown?.message ?? message,
      isReaction: this.thrown.delete(error) || this.isReacting(),
    };
  }
}
