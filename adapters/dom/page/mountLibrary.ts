import type { Parts } from './types.js';

export type LibraryName =
  'chromium' | 'firefox' | 'perfect-scrollbar' | 'simplebar' | 'overlayscrollbars';

// The globals that the libraries' browser builds define.
declare const PerfectScrollbar: new (host: Element) => { update(): void };
declare const SimpleBar: new (host: Element) => {
  recalculate(): void;
  getScrollElement(): Element;
};
declare const OverlayScrollbarsGlobal: {
  OverlayScrollbars(
    host: Element,
    options: object,
  ): {
    elements(): { scrollOffsetElement: Element };
    options(changed: object): void;
    on(event: 'scroll', listener: () => void): void;
  };
};

/** Starts a library on a view's host, with its default options. */
export function mountLibrary(name: string, library: LibraryName): void {
  const view = window.scrollproof.views.get(name);
  if (!view) throw new Error(`there is no view named "${name}"`);
  const { host } = view;

  // Only children of the host, or an outer view would find an inner one's bars.
  const bars = (horizontal: string, vertical: string, thumb: string): Parts['bars'] => ({
    horizontal: { track: `:scope > ${horizontal}`, thumb: `:scope > ${horizontal} > ${thumb}` },
    vertical: { track: `:scope > ${vertical}`, thumb: `:scope > ${vertical} > ${thumb}` },
  });

  const bare = (): Omit<Parts, 'root'> => {
    host.style.overflow = 'auto';
    host.tabIndex = 0;
    const overflow = { never: 'hidden', always: 'scroll', asNeeded: 'auto' };
    return {
      scroller: host,
      bars: {},
      focus: [host],
      setBarPolicy(horizontal, vertical) {
        host.style.overflow = `${overflow[horizontal]} ${overflow[vertical]}`;
        return null;
      },
    };
  };

  const mounts: Record<LibraryName, () => Omit<Parts, 'root'>> = {
    chromium: bare,
    firefox: bare,

    'perfect-scrollbar'() {
      const instance = new PerfectScrollbar(host);
      return {
        scroller: host,
        bars: bars('.ps__rail-x', '.ps__rail-y', '*'),
        // Its thumbs are all that it lets take the focus.
        focus: ['y', 'x'].map((axis) => host.querySelector(`:scope > * > .ps__thumb-${axis}`)),
        afterResize: () => instance.update(),
        listen(listener) {
          for (const axis of ['x', 'y']) host.addEventListener(`ps-scroll-${axis}`, listener);
        },
      };
    },

    simplebar() {
      const instance = new SimpleBar(host);
      const scroller = instance.getScrollElement();
      return {
        scroller,
        bars: bars('.simplebar-horizontal', '.simplebar-vertical', '.simplebar-scrollbar'),
        focus: [scroller],
        afterResize: () => instance.recalculate(),
      };
    },

    // It watches sizes by itself.
    overlayscrollbars() {
      const instance = OverlayScrollbarsGlobal.OverlayScrollbars(host, {});
      const scroller = instance.elements().scrollOffsetElement;
      return {
        scroller,
        bars: bars(
          '.os-scrollbar-horizontal > .os-scrollbar-track',
          '.os-scrollbar-vertical > .os-scrollbar-track',
          '.os-scrollbar-handle',
        ),
        focus: [scroller],
        listen: (listener) => instance.on('scroll', listener),
        setBarPolicy(...policies) {
          const isAlways = policies.includes('always');
          if (isAlways && policies.includes('asNeeded'))
            return 'its option scrollbars.visibility is for both axes at once';
          const [x, y] = policies.map((policy) => (policy === 'never' ? 'hidden' : 'scroll'));
          const visibility = isAlways ? 'visible' : 'auto';
          instance.options({ overflow: { x, y }, scrollbars: { visibility } });
          return null;
        },
      };
    },
  };

  try {
    view.parts = { ...mounts[library](), root: host };
  } catch (error) {
    reportError(error);
  }
}
