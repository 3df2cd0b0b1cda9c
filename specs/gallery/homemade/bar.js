const AXES = {
  x: {
    start: 'left',
    length: 'width',
    pointer: 'clientX',
    offset: 'scrollLeft',
    view: 'clientWidth',
    content: 'scrollWidth',
  },
  y: {
    start: 'top',
    length: 'height',
    pointer: 'clientY',
    offset: 'scrollTop',
    view: 'clientHeight',
    content: 'scrollHeight',
  },
};
const SHORTEST_THUMB = 24;
const LINE = 40;
const FIRST_REPEAT_MS = 300;
const REPEAT_MS = 50;

/** @type {(parent: Element, className: string) => HTMLElement} */
const addPart = (parent, className) =>
  parent.appendChild(Object.assign(document.createElement('div'), { className }));

/** A scrollbar for the `.viewport` in `area`, which scrolls natively with its own bars hidden. */
export class Bar {
  static attach(area, options) {
    return new this(area, options);
  }

  constructor(area, { axis = 'y', arrows = false, trackClick = 'page' } = {}) {
    this.names = AXES[axis];
    this.trackClick = trackClick;
    this.viewport = area.querySelector('.viewport');
    this.element = addPart(area, `bar ${axis}`);
    if (arrows) this.back = addPart(this.element, 'arrow back');
    this.track = addPart(this.element, 'track');
    this.thumb = addPart(this.track, 'thumb');
    if (arrows) this.forward = addPart(this.element, 'arrow forward');

    this.listening = new AbortController();
    this.on(this.viewport, 'scroll', () => this.onScroll());
    this.on(this.element, 'wheel', (event) => this.onWheel(event));
    this.on(this.element, 'pointerdown', (event) => this.onPress(event));
    this.followPointer();
    this.observer = new ResizeObserver((entries) => this.onResize(entries));
    for (const each of this.watched()) this.observer.observe(each);
    this.draw();
  }

  remove() {
    this.release();
    this.listening.abort();
    this.observer.disconnect();
    this.element.remove();
  }

  on(target, type, listener) {
    target.addEventListener(type, listener, { passive: false, signal: this.listening.signal });
  }

  followPointer() {
    this.on(this.element, 'pointermove', (event) => this.onMove(event));
    for (const type of ['pointerup', 'pointercancel', 'lostpointercapture']) {
      this.on(this.element, type, () => this.release());
    }
  }

  watched() {
    return [this.viewport, ...this.viewport.children, this.track];
  }

  offset() {
    return this.viewport[this.names.offset];
  }

  viewLength() {
    return this.viewport[this.names.view];
  }

  contentLength() {
    return this.viewport[this.names.content];
  }

  range() {
    return this.contentLength() - this.viewLength();
  }

  trackLength() {
    return this.track[this.names.view];
  }

  thumbLength() {
    const share = this.viewLength() / this.contentLength();
    return Math.min(this.trackLength(), Math.max(SHORTEST_THUMB, this.trackLength() * share));
  }

  travel() {
    return this.trackLength() - this.thumbLength();
  }

  thumbStart() {
    // Elastic scrolling reports offsets beyond both ends.
    return this.travel() * Math.min(1, Math.max(0, this.offset() / this.range() || 0));
  }

  /** Less than the viewport, so that the reader keeps their place. */
  pageLength() {
    return Math.round(this.viewLength() * 0.875);
  }

  along(event) {
    return event[this.names.pointer] - this.track.getBoundingClientRect()[this.names.start];
  }

  draw() {
    this.thumb.hidden = this.range() <= 0;
    this.thumb.style[this.names.length] = `${this.thumbLength()}px`;
    this.thumb.style[this.names.start] = `${this.thumbStart()}px`;
  }

  scrollTo(offset) {
    this.viewport[this.names.offset] = offset;
    this.draw();
  }

  onScroll() {
    this.draw();
  }

  onResize() {
    this.draw();
  }

  /** The bar is outside the viewport, so the browser would give its wheel to the page. */
  onWheel(event) {
    if (event.ctrlKey) return;
    const { viewport } = this;
    const { scrollLeft, scrollTop } = viewport;
    const unit = [1, LINE, this.pageLength()][event.deltaMode];
    const isTurned = event.shiftKey && event.deltaX === 0;
    const [x, y] = isTurned ? [event.deltaY, 0] : [event.deltaX, event.deltaY];
    viewport.scrollBy(x * unit, y * unit);
    if (viewport.scrollLeft !== scrollLeft || viewport.scrollTop !== scrollTop)
      event.preventDefault();
  }

  accepts(event) {
    return event.button === 0 && this.range() > 0;
  }

  capture(event) {
    this.element.setPointerCapture(event.pointerId);
  }

  onPress(event) {
    if (!this.accepts(event)) return;
    this.release();
    this.capture(event);
    this.element.classList.add('held');
    this.pointer = this.along(event);
    if (event.target === this.thumb) this.grab();
    else if (event.target === this.back) this.repeat(() => this.scrollTo(this.offset() - LINE));
    else if (event.target === this.forward) this.repeat(() => this.scrollTo(this.offset() + LINE));
    else if (this.trackClick === 'jump') this.jump();
    else {
      const direction = this.sideOfPointer();
      this.repeat(() => this.pageTowardsPointer(direction));
    }
  }

  /** The grip is where on the thumb the pointer holds it. */
  grab() {
    this.grip = this.pointer - this.thumbStart();
  }

  jump() {
    this.grip = this.thumbLength() / 2;
    this.drag();
  }

  onMove(event) {
    this.pointer = this.along(event);
    if (this.grip !== undefined) this.drag();
  }

  drag() {
    if (this.travel() > 0)
      this.scrollTo(((this.pointer - this.grip) / this.travel()) * this.range());
  }

  /** -1 before the thumb, 1 after it, 0 on it. */
  sideOfPointer() {
    if (this.pointer < this.thumbStart()) return -1;
    return this.pointer >= this.thumbStart() + this.thumbLength() ? 1 : 0;
  }

  pageTowardsPointer(direction) {
    if (this.sideOfPointer() === direction) this.page(direction);
  }

  page(direction) {
    this.scrollTo(this.offset() + direction * this.pageLength());
  }

  repeat(step, delay = FIRST_REPEAT_MS) {
    step();
    this.timer = setTimeout(() => this.repeat(step, REPEAT_MS), delay);
  }

  stopRepeating() {
    clearTimeout(this.timer);
  }

  release() {
    this.stopRepeating();
    this.grip = undefined;
    this.element.classList.remove('held');
  }
}
