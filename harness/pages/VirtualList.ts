import { element } from './element.js';

const ROW_HEIGHT = 28;
const PAGE = 12;
let lists = 0;

/** A listbox that makes only the rows in sight, so that ten thousand cost no more than forty. */
export class VirtualList<T> {
  readonly node: HTMLElement;
  private readonly rows = element('div');
  private readonly idPrefix = `list${lists++}-`;
  private items: readonly T[] = [];
  private chosen = -1;

  constructor(
    label: string,
    private readonly render: (item: T, index: number) => (Node | string)[],
    private readonly onChoose: (item: T | undefined, index: number) => void,
  ) {
    this.node = element(
      'div',
      { className: 'list', role: 'listbox', ariaLabel: label, tabIndex: 0 },
      this.rows,
    );
    this.node.addEventListener('scroll', () => this.draw());
    this.node.addEventListener('keydown', (event) => this.onKey(event));
    new ResizeObserver(() => this.reveal()).observe(this.node);
  }

  setItems(items: readonly T[], chosen = 0): void {
    this.items = items;
    this.rows.style.height = `${items.length * ROW_HEIGHT}px`;
    this.choose(chosen);
  }

  private choose(index: number): void {
    this.chosen = Math.min(this.items.length - 1, Math.max(0, index));
    this.node.setAttribute('aria-activedescendant', this.idPrefix + this.chosen);
    this.reveal();
    this.onChoose(this.items[this.chosen], this.chosen);
  }

  private reveal(): void {
    const { node } = this;
    const top = this.chosen * ROW_HEIGHT;
    node.scrollTop = Math.min(top, Math.max(node.scrollTop, top + ROW_HEIGHT - node.clientHeight));
    this.draw();
  }

  private onKey(event: KeyboardEvent): void {
    const moves: Record<string, number> = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: PAGE,
      PageUp: -PAGE,
      End: Infinity,
      Home: -Infinity,
    };
    const move = moves[event.key];
    if (move === undefined) return;
    event.preventDefault();
    this.choose(this.chosen + move);
  }

  private draw(): void {
    const first = Math.max(0, Math.floor(this.node.scrollTop / ROW_HEIGHT) - PAGE);
    const shown = this.items.slice(
      first,
      first + Math.ceil(this.node.clientHeight / ROW_HEIGHT) + 2 * PAGE,
    );
    const rows = shown.map((item, offset) => {
      const index = first + offset;
      const aria = {
        role: 'option',
        ariaSelected: `${index === this.chosen}`,
        ariaPosInSet: `${index + 1}`,
        ariaSetSize: `${this.items.length}`,
      };
      const row = element(
        'div',
        { id: this.idPrefix + index, ...aria, onclick: () => this.choose(index) },
        ...this.render(item, index),
      );
      row.style.top = `${index * ROW_HEIGHT}px`;
      row.title = row.textContent;
      return row;
    });
    this.rows.replaceChildren(...rows);
  }
}
