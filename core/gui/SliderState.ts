/** The position of a scroll view on one axis. */
export interface SliderState {
  /** From 0, at the start, to 1. */
  getPos(): number;
  setPos(fraction: number): void;
  /** The share of the content that the view shows, at most 1. */
  sliderRatio(): number;
  /** What one wheel notch adds to the position. */
  scrollSpeed(): number;
}
