import type { Refusal } from '../../Agent.js';
import type { Pair } from '../../geometry.js';
import { AXES } from '../../geometry.js';
import type { Area } from './Area.js';
import { holds } from '../../boxes.js';
import { selectorOf } from './selectors.js';
import { ancestorsOf, elementAt, isRootElement, styleOf, windowOf } from '../tree.js';
import type { Root } from '../tree.js';
import type { Undo } from '../Undo.js';

const roles = (names: string): string => names.replace(/\w+/g, '[role=$&]');
const CONTROLS = `a[href], button, input, select, label, summary, [onclick], [onmousedown], ${roles('button, link, option, menuitem, menuitemcheckbox, menuitemradio, tab, checkbox, radio, switch, slider, treeitem')}`;
/** In these the arrow keys move a caret or a selection. */
const OWNS_KEYS = `textarea, [contenteditable], ${roles('listbox, menu, menubar, grid, tree, treegrid, tablist, radiogroup, combobox, toolbar, application')}`;

const FIELDS = 'input, textarea, select, [contenteditable]';

function focusedElement(): Element | null {
  let focused = document.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return focused;
}

/** A key or a swipe may turn to another page. A new fragment or history entry does no harm. */
function keepInPlace(view: Window, undo: Undo): void {
  const navigation = Reflect.get(view, 'navigation') as unknown;
  if (navigation instanceof (view as typeof window).EventTarget)
    undo.listen(navigation, 'navigate', (event) => {
      const { sameDocument } = Reflect.get(event, 'destination') as { sameDocument: boolean };
      if (!sameDocument) event.preventDefault();
    });
  const open = view.open.bind(view);
  view.open = () => null;
  undo.add(() => (view.open = open));
}

/** Keeps input away from the page's links, forms and controls. */
export class Guard {
  private pressed: Element | null = null;
  /** A field that loses the focus may be validated, or saved. */
  private readonly keepsFocus: boolean;

  constructor(
    private readonly area: Area,
    private readonly undo: Undo,
    isBorrowed: boolean,
  ) {
    this.keepsFocus = isBorrowed && focusedElement()?.matches(FIELDS) === true;
    for (const view of new Set([window, windowOf(area.scroller.element)])) {
      keepInPlace(view, undo);
      if (this.keepsFocus) undo.listen(view, 'mousedown', (event) => event.preventDefault());
      for (const type of ['contextmenu', 'dragstart', 'selectstart', 'paste'])
        undo.listen(view, type, (event) => event.preventDefault());
      for (const type of ['click', 'auxclick', 'dblclick', 'submit']) {
        undo.listen(view, type, (event) => {
          event.preventDefault();
          const [target] = event.composedPath();
          if (type === 'submit' || !this.isOfBar(target as Element))
            event.stopImmediatePropagation();
        });
      }
    }
  }

  mayUse(input: 'press' | 'release' | 'wheel', at: Pair): Refusal {
    const { area } = this;
    const [x, y] = area.scroller.toWindow([...at, 0, 0]);
    const hit = elementAt([x, y]);
    if (input === 'wheel') {
      const obstacle = this.isOnGutter(at) ? null : area.obstacleAt([x, y]);
      return (
        obstacle &&
        `the wheel would go to ${obstacle === 'nothing' ? 'nothing' : selectorOf(obstacle)}`
      );
    }
    const control =
      hit &&
      !this.isOfBar(hit) &&
      [hit, ...ancestorsOf(hit)].find((each) => each.matches(CONTROLS));
    if (input === 'release') {
      const isCaptured = [this.pressed ?? [], ...(this.pressed ? ancestorsOf(this.pressed) : [])]
        .flat()
        .some((each) => each.hasPointerCapture(1) || each.hasPointerCapture(0));
      return control && !isCaptured ? 'the button would be released on a control' : null;
    }
    this.pressed = hit;
    if (control) return 'a control lies under the bar';
    if (hit && !this.isOfBar(hit) && this.floatsAbove(hit))
      return 'a part of the page covers the bar';
    const { state } = area.glance();
    const isOnTrack = AXES.some((axis) => state[axis] && holds(state[axis].track, at));
    const isInWindow = holds([0, 0, innerWidth, innerHeight], [x, y]);
    return isInWindow && (isOnTrack || this.isOnGutter(at) || (hit && this.isOfBar(hit)))
      ? null
      : 'on a page, only bars are pressed';
  }

  focus(): Refusal {
    if (this.keepsFocus) return 'a field has the focus';
    const { element } = this.area.scroller;
    const page = element.ownerDocument;
    if (
      (isRootElement(element) && page.body.isContentEditable) ||
      [element, ...ancestorsOf(element).slice(0, 3), element.firstElementChild].some((each) =>
        each?.matches(OWNS_KEYS),
      )
    )
      return 'its keys move a caret or a selection';
    const target = isRootElement(element) ? page.body : element;
    const isFocused = (): boolean => (target.getRootNode() as Root).activeElement === target;
    const modal = page.querySelector(':modal, [aria-modal=true]');
    if (
      modal?.checkVisibility() &&
      !ancestorsOf(element).includes(modal as HTMLElement) &&
      modal !== element
    )
      return 'a dialog has the keys';
    target.focus({ preventScroll: true });
    if (!isFocused() || isRootElement(element)) {
      if (!target.hasAttribute('tabindex')) this.undo.attribute(target, 'tabindex', '-1');
      target.focus({ preventScroll: true });
    }
    return isFocused() ? null : 'it cannot take the focus';
  }

  /** As a header does, under which the page has scrolled the area. */
  private floatsAbove(hit: Element): boolean {
    const { element } = this.area.scroller;
    const line = [hit, ...ancestorsOf(hit)];
    const around: Element[] = ancestorsOf(element);
    return (
      !line.includes(element) &&
      line.some((each) => !around.includes(each) && /fixed|sticky/.test(styleOf(each).position))
    );
  }

  private isOnGutter(at: Pair): boolean {
    return Object.values(this.area.glance().gutters).some((gutter) => holds(gutter, at));
  }

  private isOfBar(element: Element): boolean {
    const line = element.nodeType === Node.ELEMENT_NODE ? [element, ...ancestorsOf(element)] : [];
    return [...this.area.bars.values()].some((bar) => line.includes(bar.whole()));
  }
}
