import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import {
  Constraint,
  GuiElement,
  GuiRoot,
  GuiScrolling,
  IllegalStateException,
  Screen,
} from '../index.js';

const ROWS = 100_000;

function chain(parent, length, below) {
  let last = new GuiElement(parent).setSize(10, 3).placeInside(parent, 'TOP_LEFT');
  const rows = [last];
  while (rows.length < length) {
    last = new GuiElement(parent).setSize(10, 3).constrain('TOP', below(last));
    rows.push(last);
  }
  return rows;
}

test('a chain of 100,000 rows resolves, and asks each supplier once', () => {
  let asked = 0;
  const rows = chain(new GuiRoot(320, 240), ROWS, (above) =>
    Constraint.relative(above.get('BOTTOM'), () => (asked++, 0)),
  );
  expect(rows.at(-1).yMax()).toBe(3 * ROWS);
  expect(asked).toBe(ROWS - 1);
});

test('a chain hidden in suppliers resolves, and starts each at most twice', () => {
  let asked = 0;
  const rows = chain(new GuiRoot(320, 240), ROWS, (above) =>
    Constraint.dynamic(() => (asked++, above.yMax())),
  );
  expect(rows.at(-1).yMax()).toBe(3 * ROWS);
  expect(asked).toBeLessThanOrEqual(2 * ROWS);
});

test('a scroll view measures, scrolls and culls such a chain', () => {
  const screen = new Screen({ width: 320, height: 240 });
  const view = new GuiScrolling(screen.add(new GuiRoot(320, 240))).setPos(0, 0).setSize(100, 30);
  const rows = chain(view.getContentElement(), ROWS, (above) =>
    Constraint.match(above.get('BOTTOM')),
  );
  for (const row of rows) row.setFill('#000000');
  screen.tick();
  view.scrollState('Y').setPos(1);
  expect(view.hiddenSize('Y')).toBe(3 * ROWS - 30);
  expect(rows.at(-1).yMax()).toBe(30);
  expect(screen.render().commands).toHaveLength(1 + 10);
});

test('a tree 20,000 deep is walked without recursion', () => {
  const screen = new Screen({ width: 320, height: 240 });
  const root = screen.add(new GuiRoot(320, 240));
  let deepest = root;
  for (let depth = 0; depth < 20_000; depth++)
    deepest = new GuiElement(deepest).setSize(5, 5).placeInside(deepest, 'TOP_LEFT', 0, 1);
  screen.tick();
  screen.move(1, 20_001);
  expect(deepest.isMouseOver()).toBe(true);
  expect(root.getEnclosingRect().height).toBe(20_005);
});

test('a cycle is named by its members, and not by what leads to it', () => {
  const root = new GuiRoot(320, 240);
  const [reader, a, b] = ['reader', 'a', 'b'].map((name) => new GuiElement(root).setName(name));
  reader.constrain('LEFT', Constraint.match(a.get('LEFT')));
  a.constrain('LEFT', Constraint.match(b.get('WIDTH')));
  b.constrain('WIDTH', Constraint.match(a.get('RIGHT')));
  expect(() => reader.xMin()).toThrow(
    new IllegalStateException('constraints form a cycle: a.LEFT -> b.WIDTH -> a.LEFT'),
  );
});

test('a long cycle is an error too, and leaves nothing behind', () => {
  const rows = chain(new GuiRoot(320, 240), 5000, (above) => Constraint.match(above.get('BOTTOM')));
  rows[0].constrain('TOP', Constraint.match(rows.at(-1).get('BOTTOM')));
  expect(() => rows[7].yMin()).toThrow(/cycle: .*\(4988 more\)/);
  rows[0].setYPos(1);
  expect(rows.at(-1).yMax()).toBe(15_001);
});

test('the order of reading does not change a value', () => {
  const links = fc.array(fc.tuple(fc.nat(3), fc.integer({ min: -9, max: 9 })), {
    minLength: 400,
    maxLength: 600,
  });
  fc.assert(
    fc.property(links, fc.nat(399), (steps, first) => {
      const root = new GuiRoot(320, 240);
      const elements = [root];
      const due = [0];
      for (const [back, offset] of steps) {
        const leader = Math.max(0, elements.length - 1 - back);
        elements.push(
          new GuiElement(root).constrain(
            'LEFT',
            Constraint.relative(elements[leader].get('LEFT'), offset),
          ),
        );
        due.push(due[leader] + offset);
      }
      elements[first].xMin();
      expect(elements.toReversed().map((each) => each.xMin())).toEqual(due.toReversed());
    }),
    { seed: 3, numRuns: 20 },
  );
});
