import { Canvas, Screen, ScrollPane } from '../dist/core.js';

/** A ScrollPane over a chequered sheet that fills the screen; scene `n` has a position of its own. */
const positionOf = (n) => [13 * n + 1, 7 * n + 3];

export function sceneSteps([width, height], numbers) {
  return [
    { new: 'awt.scrollpane', as: 'pane' },
    { new: 'awt.canvas', as: 'sheet', args: [8000, 5000] },
    { call: 'pane.add', args: [{ ref: 'sheet' }] },
    { call: 'pane.setBounds', args: [0, 0, width, height] },
    { call: 'pane.doLayout' },
    ...numbers.flatMap((n) => [
      { call: 'pane.setScrollPosition', args: positionOf(n) },
      { frame: `scene-${n}` },
    ]),
  ];
}

/** The same scene as [x, y, width, height, colour] fills, for a peer to draw. */
export function sceneFills([width, height], n) {
  const screen = new Screen({ width, height });
  const pane = screen.add(new ScrollPane());
  pane.add(new Canvas()).setPreferredSize({ width: 8000, height: 5000 });
  pane.setBounds(0, 0, width, height);
  pane.doLayout();
  pane.setScrollPosition(...positionOf(n));
  return screen
    .render()
    .commands.map(({ area, color }) => [area.x, area.y, area.width, area.height, color]);
}

export function draw(context, fills) {
  let current;
  for (const [x, y, width, height, color] of fills) {
    if (color !== current) context.fillStyle = current = color;
    context.fillRect(x, y, width, height);
  }
}
