import type { ListReading, PageRow, Parts } from '../../Agent.js';
import { isEmpty, union } from '../../boxes.js';
import type { Box } from '../../geometry.js';
import { inset } from '../inset.js';
import { findRowParent, parentsLike, usual } from './findRows.js';
import { alphaOf } from './isOpaque.js';
import type { Scroller } from './Scroller.js';
import { isSticky, readHeader } from './stickyHeaders.js';
import {
  ancestorsOf,
  childrenOf,
  elementAt,
  parentOf,
  rectOf,
  scrollerOf,
  styleOf,
  windowOf,
} from '../tree.js';

const NO_KEY = -1;
const INDEX_ATTRIBUTES = ['data-index', 'data-item-index', 'aria-rowindex', 'aria-posinset'];
const PICTURES = 'img, svg, canvas, video, iframe, input, button, hr';

interface Line {
  readonly elements: HTMLElement[];
  box: Box;
}

/** The rows of the list in one area. They are known by their words, since a list may use an element again. */
export class Rows {
  /** The words before the number, where the rows count up or down by one. */
  private numbering: string | undefined;
  /** Its numbers, or its index attributes, are taken for the rows' indexes. */
  private isNumbered = true;

  private constructor(
    private readonly scroller: Scroller,
    private parent: HTMLElement,
  ) {
    const counts = this.linesNear().map(({ elements: [first] }) => first && numberIn(first));
    const prefix = usual(counts.flatMap((each) => each?.prefix ?? []));
    const numbers = counts.flatMap((each) => (each && each.prefix === prefix ? each.number : []));
    const byOne = numbers.filter(
      (number, at) => Math.abs(number - (numbers[at - 1] ?? NaN)) === 1,
    ).length;
    this.numbering =
      numbers.length >= 4 && byOne >= 0.7 * (numbers.length - 1) ? prefix : undefined;
  }

  static find(scroller: Scroller, parts?: Parts['rows']): Rows | null {
    const parent = findRowParent(scroller.element);
    const rows = parent ? new Rows(scroller, parent) : null;
    if (rows && parts)
      [rows.numbering, rows.isNumbered] = [parts.numbering ?? undefined, parts.isNumbered];
    return rows;
  }

  parts(): Parts['rows'] {
    return { numbering: this.numbering ?? null, isNumbered: this.isNumbered };
  }

  dropNumbers(): void {
    this.isNumbered = false;
  }

  /** What may change from frame to frame. Whatever else is drawn among the rows counts as a placeholder. */
  glance(): PageRow[] {
    const lines = this.linesNear();
    const styles = lines.map(({ elements: [first = this.parent] }) => styleOf(first));
    const [position, zIndex] = [
      usual(styles.map((each) => each.position)),
      usual(styles.map((each) => each.zIndex)),
    ];
    const words = lines.map(({ elements }) =>
      elements
        .map(({ textContent }) => textContent.trim().slice(0, 400))
        .join(' ')
        .trim(),
    );
    const [, top] = this.scroller.layout().viewport;
    const rows = lines.flatMap(
      ({ elements: [first = this.parent], box: rectangle }, at): PageRow[] => {
        const [style, text = ''] = [styles[at], words[at]];
        const index = INDEX_ATTRIBUTES.map((name) => first.getAttribute(name)).find(
          (value) => value !== null,
        );
        const isUnique = words.indexOf(text) === words.lastIndexOf(text);
        const key = isUnique || index ? hashOf(isUnique ? text : `${text} ${index}`) : NO_KEY;
        const isRaised = style?.zIndex !== zIndex && rectangle[1] <= top + 1;
        if (text && (isSticky(first) || style?.position === 'fixed' || isRaised))
          return [{ key, rectangle, pinned: true }];
        const isApart =
          style?.position !== position && /absolute|sticky/.test(style?.position ?? '');
        if (
          !/[\p{L}\p{N}]/u.test(text) ||
          isApart ||
          first.ariaBusy === 'true' ||
          style?.opacity === '0'
        )
          return text || isDrawn(first) ? [{ key: NO_KEY, rectangle, placeholder: true }] : [];
        const own = numberIn(first);
        const number =
          this.numbering === undefined
            ? Number(index ?? NaN)
            : own?.prefix === this.numbering
              ? own.number
              : NaN;
        return [{ key, rectangle, ...(this.isNumbered && Number.isFinite(number) && { number }) }];
      },
    );
    return [
      ...rows,
      ...[...this.besides(), ...this.covers()].map((rectangle) => ({
        key: NO_KEY,
        rectangle,
        placeholder: true,
      })),
    ];
  }

  read(): Omit<ListReading, 'way'> {
    const children = this.children();
    const [, top, , height] = this.scroller.layout().viewport;
    const around = [
      ...this.parents().flatMap((each) => childrenOf(parentOf(each) ?? each)),
      ...children,
    ];
    const headers = [...new Set(around)].filter((each) => {
      if (each.contains(this.parent) || !isSticky(each) || isEmpty(rectOf(each))) return false;
      const [, start, , length] = this.scroller.boxOf(parentOf(each) ?? each);
      return (
        start < top + height && start + length > top && this.scroller.boxOf(each)[3] < height / 2
      );
    });
    return {
      rows: this.glance(),
      mounted: children.length,
      span: this.span(),
      headers: headers.slice(-40).map((each) => readHeader(each, this.scroller, children)),
    };
  }

  isProse(): boolean {
    return usual(childrenOf(this.parent).map(({ localName }) => localName)) === 'p';
  }

  /** From the first row that is mounted to the last. */
  reach(): number {
    const boxes = this.children()
      .filter(({ textContent }) => textContent.trim())
      .map((each) => this.scroller.boxOf(each));
    return boxes.length > 0 ? boxes.reduce(union)[3] : 0;
  }

  private parents(): HTMLElement[] {
    if (!this.parent.isConnected) this.parent = findRowParent(this.scroller.element) ?? this.parent;
    return parentsLike(this.parent, this.scroller.element);
  }

  private children(): HTMLElement[] {
    return this.parents().flatMap(childrenOf);
  }

  /** The cells of a grid that lie side by side are one line. */
  private linesNear(): Line[] {
    const [, top, , height] = this.scroller.layout().viewport;
    const lines: Line[] = [];
    for (const element of this.children()) {
      const outer = this.scroller.boxOf(element);
      if (outer[3] <= 0 || outer[1] > top + 2 * height || outer[1] + outer[3] < top - height)
        continue;
      const box = withoutPull(outer, element);
      if (!element.checkVisibility({ visibilityProperty: true })) continue;
      const line = lines.find(
        (each) =>
          Math.abs(each.box[1] - box[1]) <= 2 &&
          each.elements.every(
            (cell) => Math.abs(this.scroller.boxOf(cell)[0] - box[0]) >= Math.min(box[2], 16),
          ),
      );
      if (line) line.box = union(line.box, box);
      if (line) line.elements.push(element);
      else lines.push({ elements: [element], box });
    }
    return lines.toSorted((a, b) => a.box[1] - b.box[1]);
  }

  /** The chain from the scroller down to the rows' parent. */
  private wrappers(): HTMLElement[] {
    const chain = [this.parent, ...ancestorsOf(this.parent)];
    return chain.slice(0, chain.indexOf(this.scroller.element) + 1).toReversed();
  }

  /** What is drawn before and after the rows, or behind them as a pattern of skeletons. */
  private besides(): Box[] {
    const [wrappers, parents] = [this.wrappers(), this.parents()];
    const others = wrappers
      .filter((each) => each !== this.parent)
      .flatMap(childrenOf)
      .slice(0, 200)
      .filter(
        (each) => !wrappers.includes(each) && !parents.some((parent) => each.contains(parent)),
      )
      .filter((each) => each.textContent.trim() || isDrawn(each));
    const patterned = wrappers.filter((each) => styleOf(each).backgroundImage !== 'none');
    return [...others, ...patterned]
      .map((each) => this.scroller.boxOf(each))
      .filter((box) => box[3] > 0);
  }

  /** What lies over the rows at the viewport's top and bottom, such as a header or a bar. No row is missed behind that. */
  private covers(): Box[] {
    const { scroller } = this;
    const [x, y, width, height] = scroller.layout().viewport;
    const around: Element[] = [this.parent, ...ancestorsOf(this.parent)];
    const parents = this.parents();
    return [y + 1, y + height - 1].flatMap((along) => {
      const [left, top] = scroller.toWindow([x + width / 2, along, 0, 0]);
      const hit = elementAt([left, top]);
      const line = hit ? [hit, ...ancestorsOf(hit)] : [];
      if (parents.some((parent) => line.includes(parent))) return [];
      const boxes = line
        .filter((each) => !around.includes(each))
        .map((each) => scroller.boxOf(each));
      return boxes.filter((box) => box[3] > 0 && box[3] < height / 2).slice(-1);
    });
  }

  /** The innermost box that makes the range. Padding from a style sheet is left empty on purpose. */
  private span(): Box {
    const { scroller } = this;
    const [x, y, width, height] = scroller.layout().viewport;
    const { offset, max } = scroller.position('vertical');
    const long = this.wrappers()
      .slice(1)
      .findLast((each) => scroller.boxOf(each)[3] >= scrollerOf(scroller.element).scrollHeight / 2);
    const box = long ? scroller.boxOf(long) : ([x, y - offset, width, height + max] as const);
    const holder = long ?? scroller.element;
    return holder.style.paddingTop || holder.style.paddingBottom
      ? box
      : inset(box, styleOf(holder), 'padding-%');
  }
}

/** A negative margin draws the next row over this one on purpose. */
function withoutPull([x, y, width, height]: Box, element: HTMLElement): Box {
  const { marginTop, marginBottom } = styleOf(element);
  const [above = 0, below = 0] = [marginTop, marginBottom].map((each) =>
    Math.max(0, -parseFloat(each) || 0),
  );
  return above + below < height
    ? [x, y + above, width, height - above - below]
    : [x, y, width, height];
}

/** It has no words, and yet is no mere spacer. */
function isDrawn(element: HTMLElement): boolean {
  const parts = [element, ...[...element.querySelectorAll('*')].slice(0, 12)];
  return parts.some((part) => {
    const styles = [
      styleOf(part),
      ...['::before', '::after'].map((name) => windowOf(part).getComputedStyle(part, name)),
    ];
    return (
      part.matches(PICTURES) ||
      styles.some(({ backgroundColor, backgroundImage, content }, at) =>
        at > 0 ? content !== 'none' : backgroundImage !== 'none' || alphaOf(backgroundColor) > 0,
      )
    );
  });
}

/** The first number in its words, and what stands before that. */
function numberIn(element: HTMLElement): { prefix: string; number: number } | undefined {
  const texts = element.ownerDocument.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  for (let node = texts.nextNode(); node; node = texts.nextNode()) {
    const [, prefix, digits] = /^(\D*)(\d{1,3}(?:,\d{3})+|\d+)/.exec(node.textContent ?? '') ?? [];
    if (prefix !== undefined && digits)
      return { prefix: prefix.trim(), number: Number(digits.replaceAll(',', '')) };
  }
  return undefined;
}

function hashOf(text: string): number {
  let hash = 0;
  for (let at = 0; at < text.length; at++)
    hash = (Math.imul(hash, 31_397) + text.charCodeAt(at)) | 0;
  return hash >>> 1;
}
