import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { Canvas, DisplayList, Screen, Scrollbar, ScrollPane } from '../index.js';

const int = fc.oneof(
  fc.integer(),
  fc.integer({ min: -20, max: 20 }),
  fc.constantFrom(-(2 ** 31), 2 ** 31 - 1),
);
const setters = ['setValue', 'setMinimum', 'setMaximum', 'setVisibleAmount', 'setValues'];

function shownBar(Class = Scrollbar) {
  const screen = new Screen({ width: 320, height: 40 });
  const bar = screen.add(new Class(Scrollbar.HORIZONTAL, 0, 60, 0, 300));
  bar.setBounds(10, 10, 300, 18);
  return { screen, bar };
}

test('the six consistency rules hold after any setters', () => {
  const call = fc.tuple(fc.constantFrom(...setters), int, int, int, int);
  fc.assert(
    fc.property(fc.array(call), (calls) => {
      const bar = new Scrollbar();
      for (const [method, ...args] of calls) {
        bar[method](...args);
        const span = bar.getMaximum() - bar.getMinimum();
        expect(span).toBeGreaterThan(0);
        expect(span).toBeLessThanOrEqual(2 ** 31 - 1);
        expect(bar.getVisibleAmount()).toBeGreaterThan(0);
        expect(bar.getVisibleAmount()).toBeLessThanOrEqual(span);
        expect(bar.getValue()).toBeGreaterThanOrEqual(bar.getMinimum());
        expect(bar.getValue()).toBeLessThanOrEqual(bar.getMaximum() - bar.getVisibleAmount());
      }
    }),
    { seed: 1 },
  );
});

test('a bar of any size paints whole pixels inside its bounds', () => {
  const side = fc.integer({ min: 0, max: 40 });
  fc.assert(
    fc.property(
      side,
      side,
      fc.constantFrom(0, 1),
      int,
      int,
      int,
      (width, height, orientation, value, visible, maximum) => {
        const bar = new Scrollbar(orientation, value, visible, 0, maximum);
        bar.setBounds(5, 5, width, height);
        const list = new DisplayList({ width: 60, height: 60 });
        bar.paint(list);
        const strays = list.commands.filter(
          ({ area }) =>
            !Object.values(area).every(Number.isInteger) ||
            area.x < 5 ||
            area.y < 5 ||
            area.x + area.width > 5 + width ||
            area.y + area.height > 5 + height,
        );
        expect(strays).toEqual([]);
      },
    ),
    { seed: 2, numRuns: 500 },
  );
});

test('a listener may remove itself while it is told', () => {
  const { screen, bar } = shownBar();
  const heard = [];
  const once = { adjustmentValueChanged: () => bar.removeAdjustmentListener(once) };
  bar.addAdjustmentListener(once);
  bar.addAdjustmentListener({
    adjustmentValueChanged: (event) => heard.push([event.getAdjustable(), event.getValue()]),
  });
  screen.key('End');
  expect(heard).toEqual([[bar, 240]]);
  expect(bar.getAdjustmentListeners()).toHaveLength(1);
});

test('processAdjustmentEvent is called only once events are enabled', () => {
  const processed = [];
  class Spy extends Scrollbar {
    processAdjustmentEvent(event) {
      processed.push(event.getAdjustmentType());
    }
  }
  const { screen, bar } = shownBar(Spy);
  screen.key('PageDown');
  expect(processed).toEqual([]);
  bar.enableEvents();
  bar.processEvent({ type: 'some other event' });
  screen.key('PageDown');
  expect(processed).toEqual(['BLOCK_INCREMENT']);
});

test("printComponents paints only the part of a pane's child that shows", () => {
  const pane = new ScrollPane();
  const child = pane.add(new Canvas());
  child.setBackground('#ff0000');
  child.setPreferredSize({ width: 500, height: 500 });
  pane.doLayout();
  const list = new DisplayList({ width: 320, height: 240 });
  pane.printComponents(list);
  expect(list.commands).toEqual([
    { type: 'fill', color: '#ff0000', area: { x: 1, y: 1, width: 81, height: 81 } },
  ]);
});
