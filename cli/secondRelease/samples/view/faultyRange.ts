// The starter, with faults in its range and its wheel.
import { ToyView } from './toyView.js';

const toy = ToyView.prototype;
const { wheel } = toy;

Object.defineProperty(toy, 'thumbLength', {
  get(this: ToyView) {
    return this.contentHeight > 5000 ? 40 : this.height ** 2 / this.contentHeight;
  },
});
toy.resize = function (width, height, contentHeight) {
  if (width === 0) throw new RangeError('a view needs a width');
  if (height > this.height) this.offset = 0;
  Object.assign(this, { width, height, contentHeight });
};
toy.scrollTo = function (offset) {
  this.offset = Math.min(this.maxOffset, offset);
};
toy.wheel = function (x, y, notches) {
  wheel.call(this, x, y, Math.abs(notches));
};

export { default } from './adapter.js';
