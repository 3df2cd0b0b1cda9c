// The starter, with faults in its bar.
import { ToyView } from './toyView.js';

const toy = ToyView.prototype;
const { mouseDown, mouseMove } = toy;

Object.defineProperty(toy, 'thumbTop', {
  get(this: ToyView) {
    return this.maxOffset && (0.9 * (this.height - this.thumbLength) * this.offset) / this.maxOffset;
  },
});
toy.mouseDown = function (x, y) {
  const before = this.offset;
  mouseDown.call(this, x, y);
  this.scrollTo(before + 2 * (this.offset - before));
};
toy.mouseUp = () => {};
toy.mouseMove = function (y) {
  mouseMove.call(this, y + 9);
};
toy.wheel = function (_x, _y, notches) {
  this.scrollTo(this.offset + Math.trunc(notches) * 30);
};

export { default } from './adapter.js';
