// The starter, with faults that each show in other layouts.
import { ToyLayout } from './ToyLayout.js';

const toy = ToyLayout.prototype;
const { constrain, resize, solve } = toy;
const sized = new WeakSet<ToyLayout>();

toy.constrain = function (id, edge, rule) {
  if (rule === null) return;
  const isBetween = typeof rule === 'object' && 'between' in rule;
  constrain.call(this, id, edge, isBetween ? { ...rule, share: 1 - rule.share } : rule);
};
toy.resize = function (width, height) {
  resize.call(this, sized.has(this) ? width + 3 : width, height);
  sized.add(this);
};
toy.solve = function () {
  const boxes = solve.call(this);
  for (const box of boxes.values()) if (box[2] === 0) box[2] = NaN;
  return boxes;
};

export { default } from './adapter.js';
