import type { Config } from '../subjects/readConfig.js';

/** What is wrong with each selector that does not match exactly one element. */
export function checkSelectors(selectors: Record<string, string>): string[] {
  return Object.entries(selectors).flatMap(([key, selector]) => {
    const subject = `"${key}" is ${JSON.stringify(selector)}, which`;
    try {
      const { length } = document.querySelectorAll(selector);
      if (length === 1) return [];
      return `${subject} matches ${length === 0 ? 'nothing' : `${length} elements`} in the page`;
    } catch {
      return `${subject} is not a CSS selector`;
    }
  });
}

/** Takes the page's own elements as a view. */
export function adoptElements(name: string, config: Config): void {
  const find = (selector: string): HTMLElement => document.querySelector(selector) as HTMLElement;
  const [host, scroller, content] = [
    find(config.host),
    find(config.scroller),
    find(config.content),
  ];
  if (!host.contains(scroller)) throw new Error('"scroller" must be "host" or lie inside it');
  if (content === scroller || !scroller.contains(content))
    throw new Error('"content" must lie inside "scroller"');
  if (host === document.body || host === document.documentElement)
    throw new Error('"host" must be an element inside the body');
  const hook: unknown = config.afterResize && Reflect.get(window, config.afterResize);
  if (config.afterResize && typeof hook !== 'function')
    throw new Error(`"afterResize" is "${config.afterResize}", which is no function of the window`);

  // The wheel must not move the page, and the view with it, from under the pointer.
  document.documentElement.style.overflow = 'hidden';
  window.scrollproof.views.set(name, {
    host,
    content,
    rows: [],
    pressedAt: null,
    changes: 0,
    parts: {
      scroller,
      root: document,
      bars: { horizontal: config.horizontal, vertical: config.vertical },
      focus: config.focus ? [find(config.focus)] : [scroller, host],
      afterResize: () => (typeof hook === 'function' ? (hook as () => unknown)() : undefined),
    },
  });
}
