/** Changes to the page, each with the way back. */
export class Undo {
  private readonly steps: (() => void)[] = [];

  isEmpty(): boolean {
    return this.steps.length === 0;
  }

  add(step: () => void): void {
    this.steps.push(step);
  }

  /** Only these properties are put back, since the page's scripts may write others meanwhile. */
  style(element: HTMLElement, properties: Readonly<Record<string, string>>): void {
    const { style } = element;
    const hadAttribute = element.hasAttribute('style');
    this.add(() => {
      if (!hadAttribute && !element.getAttribute('style')) element.removeAttribute('style');
    });
    for (const [name, value] of Object.entries(properties)) {
      const [before, priority] = [style.getPropertyValue(name), style.getPropertyPriority(name)];
      this.add(() => style.setProperty(name, before, priority));
      style.setProperty(name, value, 'important');
    }
  }

  attribute(element: Element, name: string, value: string): void {
    const before = element.getAttribute(name);
    this.add(() =>
      before === null ? element.removeAttribute(name) : element.setAttribute(name, before),
    );
    element.setAttribute(name, value);
  }

  append(parent: ParentNode, child: Element): void {
    parent.append(child);
    this.add(() => child.remove());
  }

  listen(target: EventTarget, type: string, listener: (event: Event) => void): void {
    target.addEventListener(type, listener, true);
    this.add(() => target.removeEventListener(type, listener, true));
  }

  all(): void {
    for (const step of this.steps.splice(0).toReversed()) step();
  }
}
