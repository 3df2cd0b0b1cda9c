import { Bar } from './bar.js';

/** Each is the correct bar with one mistake, which pages.json describes. */
export const faults = {
  'thumb-stops-short': class extends Bar {
    thumbStart() {
      return super.thumbStart() * (1 - 30 / this.travel());
    }

    grab() {
      this.grip = this.pointer - super.thumbStart();
    }
  },

  'thumb-overshoots': class extends Bar {
    thumbStart() {
      return super.thumbStart() * (1 + 30 / this.travel());
    }

    grab() {
      this.grip = this.pointer - super.thumbStart();
    }
  },

  'thumb-wrong-length': class extends Bar {
    thumbLength() {
      return Math.min(this.trackLength(), super.thumbLength() * 2.5);
    }
  },

  'thumb-backwards': class extends Bar {
    thumbStart() {
      return this.travel() - super.thumbStart();
    }
  },

  'thumb-ignores-scroll': class extends Bar {
    onScroll() {}
  },

  'jump-on-grab': class extends Bar {
    grab() {
      this.jump();
    }
  },

  'drag-too-slow': class extends Bar {
    grab() {
      super.grab();
      this.origin = this.pointer;
    }

    along(event) {
      const along = super.along(event);
      return this.grip === undefined ? along : this.origin + (along - this.origin) / 2;
    }
  },

  'drag-too-fast': class extends Bar {
    grab() {
      super.grab();
      this.origin = this.pointer;
    }

    along(event) {
      const along = super.along(event);
      return this.grip === undefined ? along : this.origin + (along - this.origin) * 2;
    }
  },

  'drag-lost-outside': class extends Bar {
    capture() {}

    followPointer() {
      super.followPointer();
      this.on(this.element, 'pointerleave', () => this.release());
    }
  },

  'drag-sticks': class extends Bar {
    capture() {}

    followPointer() {
      this.on(document, 'pointermove', (event) => this.onMove(event));
      this.on(this.element, 'pointerup', () => this.release());
    }
  },

  'right-press-drags': class extends Bar {
    accepts(event) {
      return super.accepts(event) || event.target === this.thumb;
    }

    followPointer() {
      this.on(document, 'pointermove', (event) => this.onMove(event));
      this.on(document, 'pointerup', (event) => {
        if (event.button === 0) this.release();
      });
    }
  },

  'track-wrong-way': class extends Bar {
    page(direction) {
      super.page(-direction);
    }
  },

  'track-pages-too-far': class extends Bar {
    pageLength() {
      return this.viewLength() * 1.5;
    }
  },

  'hold-passes-pointer': class extends Bar {
    pageTowardsPointer(direction) {
      this.page(direction);
    }
  },

  'hold-outlives-release': class extends Bar {
    repeat(step, delay) {
      this.isRepeating = delay !== undefined;
      super.repeat(step, delay);
    }

    onPress(event) {
      clearTimeout(this.timer);
      super.onPress(event);
    }

    stopRepeating() {
      if (!this.isRepeating) super.stopRepeating();
    }
  },

  'stale-after-shrink': class extends Bar {
    contentLength() {
      this.longest = Math.max(this.longest ?? 0, super.contentLength());
      return this.longest;
    }
  },

  'stale-after-growth': class extends Bar {
    watched() {
      return [this.viewport, this.track];
    }
  },

  'stale-after-resize': class extends Bar {
    watched() {
      return [...this.viewport.children];
    }
  },

  'resize-resets': class extends Bar {
    onResize(entries) {
      if (entries.some(({ target }) => target === this.viewport)) this.scrollTo(0);
      super.onResize();
    }
  },

  'dead-wheel': class extends Bar {
    constructor(area) {
      super(area);
      this.on(this.viewport, 'wheel', (event) => event.preventDefault());
    }

    onWheel() {}
  },

  'wheel-backwards': class extends Bar {
    constructor(area) {
      super(area);
      this.on(this.viewport, 'wheel', (event) => this.onWheel(event));
    }

    onWheel(event) {
      event.preventDefault();
      this.scrollTo(this.offset() - event.deltaY);
    }
  },

  'drag-misses-end': class extends Bar {
    drag() {
      super.drag();
      this.scrollTo(Math.min(this.offset(), this.range() - 200));
    }
  },

  'press-scrolls-page': class extends Bar {
    onPress(event) {
      event.preventDefault();
      this.viewport.scrollIntoView({ block: 'nearest' });
      super.onPress(event);
    }
  },

  'creeps-past-end': class extends Bar {
    constructor(area) {
      super(area);
      const tail = this.viewport.appendChild(document.createElement('div'));
      this.on(this.viewport, 'wheel', ({ deltaY }) => {
        const isPushing = deltaY > 0 && this.offset() >= this.range();
        if (isPushing) tail.style.height = `${tail.offsetHeight + 1}px`;
        if (isPushing) this.scrollTo(this.range());
      });
    }
  },

  'corner-gap-stays': class extends Bar {
    onResize() {
      const { scrollWidth, clientWidth } = this.viewport;
      if (scrollWidth > clientWidth) this.element.style.marginBottom = '12px';
      super.onResize();
    }
  },
};
