import { highestHeader } from '../page/headers.js';
import { ListApplication } from '../page/ListApplication.js';
import { ROW_CLASS } from '../page/readRows.js';
import type { Change, List, Row, Setup } from '../page/types.js';

/** Every row is an element, and the browser does the rest. */
function mount({ host, rows: first, options }: Setup<never>): List<never> {
  const scroller = host.appendChild(document.createElement('div'));
  scroller.style.cssText = 'height: 100%; overflow: auto';
  scroller.tabIndex = 0;
  const content = scroller.appendChild(document.createElement('div'));
  if (options.contentWidth) content.style.width = `${options.contentWidth}px`;
  const elementOf = madeOnce(makeRow);
  let rows = first;

  const show = (next: readonly Row[], { moved, resized }: Change): void => {
    rows = next;
    scroller.style.scrollPaddingTop = `${highestHeader(rows)}px`;
    if (resized) {
      elementOf(resized).style.height = `${resized.height}px`;
      return;
    }
    if (moved) elementOf(moved).remove();
    // A header sticks within its section, and so the next one pushes it out.
    const groups: Element[][] = [];
    for (const row of rows) {
      if (row.isHeader || groups.length === 0) groups.push([]);
      groups.at(-1)?.push(elementOf(row));
    }
    setSections(content, groups);
  };
  show(rows, {});

  return {
    show,
    scrollToEnd: (axis) =>
      scroller.scrollTo(
        axis === 'vertical' ? { top: scroller.scrollHeight } : { left: scroller.scrollWidth },
      ),
    reveal(index, block) {
      const row = rows[index];
      if (row) elementOf(row).scrollIntoView({ block });
    },
    unmount: () => scroller.remove(),
  };
}

function makeRow({ key, height, isHeader }: Row): HTMLElement {
  const element = document.createElement('div');
  Object.assign(element, { className: ROW_CLASS, tabIndex: -1, textContent: key });
  element.style.height = `${height}px`;
  if (isHeader) Object.assign(element.style, { position: 'sticky', top: '0', zIndex: '1' });
  return element;
}

function madeOnce(make: (row: Row) => HTMLElement): (row: Row) => HTMLElement {
  const made = new Map<number, HTMLElement>();
  return (row) => {
    const element = made.get(row.key) ?? make(row);
    made.set(row.key, element);
    return element;
  };
}

/** When a header comes or goes, the rows after it keep their section: the browser cannot anchor to a row that moves. */
function setSections(content: Element, groups: readonly Element[][]): void {
  const sections = new Map<Element, Element[]>();
  for (const members of groups.toReversed()) {
    const kept = members.findLast(({ parentElement }) => parentElement)?.parentElement;
    sections.set(kept && !sections.has(kept) ? kept : document.createElement('section'), members);
  }
  setChildren(content, [...sections.keys()].toReversed());
  for (const [section, members] of sections) setChildren(section, members);
}

/** Leaves alone each child that stays, since the browser may be anchored to it. */
function setChildren(parent: Element, children: readonly Element[]): void {
  const wanted = new Set(children);
  for (const child of Array.from(parent.children)) if (!wanted.has(child)) child.remove();
  let next = parent.firstElementChild;
  for (const child of children) {
    if (child === next) next = child.nextElementSibling;
    else parent.insertBefore(child, next);
  }
}

window.application = new ListApplication({
  capabilities: ['horizontal', 'anchoring', 'pinned'],
  mount,
});
