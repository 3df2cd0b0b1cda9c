// A scene is given twice: as scenario steps for us, and as the core's own fills for a peer to draw.
import { Canvas, Screen, Scrollbar, ScrollPane } from '../dist/core.js';

const framesOf = (numbers, change) =>
  numbers.flatMap((n) => [...change(n), { frame: `scene-${n}` }]);
const fillsOf = (screen) =>
  screen
    .render()
    .commands.map(({ area, color }) => [area.x, area.y, area.width, area.height, color]);

/** Three bars across the screen, as in a colour picker. Frame `n` has values of its own. */
export function threeBars([width, height]) {
  const bars = [0, 1, 2];
  const boundsOf = (bar) => [10, 10 + (bar * height) / 3, width - 20, 18];
  const valueOf = (bar, n) => (n * (2 * bar + 7)) % 241;
  return {
    name: 'three bars',
    size: [width, height],
    steps: (numbers) => [
      ...bars.flatMap((bar) => [
        { new: 'awt.scrollbar', as: `bar${bar}`, args: ['HORIZONTAL', 0, 60, 0, 300] },
        { call: `bar${bar}.setBounds`, args: boundsOf(bar) },
      ]),
      ...framesOf(numbers, (n) =>
        bars.map((bar) => ({ call: `bar${bar}.setValue`, args: [valueOf(bar, n)] })),
      ),
    ],
    fills(n) {
      const screen = new Screen({ width, height });
      for (const bar of bars)
        screen
          .add(new Scrollbar(Scrollbar.HORIZONTAL, valueOf(bar, n), 60, 0, 300))
          .setBounds(...boundsOf(bar));
      return fillsOf(screen);
    },
  };
}

/** A ScrollPane over a chequered sheet that fills the screen: a fill for each dark tile. */
export function chequeredPane([width, height]) {
  const positionOf = (n) => [13 * n + 1, 7 * n + 3];
  return {
    name: 'a chequered pane',
    size: [width, height],
    steps: (numbers) => [
      { new: 'awt.scrollpane', as: 'pane' },
      { new: 'awt.canvas', as: 'sheet', args: [8000, 5000] },
      { call: 'pane.add', args: [{ ref: 'sheet' }] },
      { call: 'pane.setBounds', args: [0, 0, width, height] },
      { call: 'pane.doLayout' },
      ...framesOf(numbers, (n) => [{ call: 'pane.setScrollPosition', args: positionOf(n) }]),
    ],
    fills(n) {
      const screen = new Screen({ width, height });
      const pane = screen.add(new ScrollPane());
      pane.add(new Canvas()).setPreferredSize({ width: 8000, height: 5000 });
      pane.setBounds(0, 0, width, height);
      pane.doLayout();
      pane.setScrollPosition(...positionOf(n));
      return fillsOf(screen);
    },
  };
}

export function draw(context, fills) {
  let current;
  for (const [x, y, width, height, color] of fills) {
    if (color !== current) context.fillStyle = current = color;
    context.fillRect(x, y, width, height);
  }
}
