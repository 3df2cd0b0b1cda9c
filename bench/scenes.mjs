// A scene is given twice: as scenario steps for us, and as the core's own fills and texts for a peer to draw.
import { Canvas, Label, Screen, Scrollbar, ScrollPane } from '../dist/core.js';

const BARS = [0, 1, 2];
const BAR_NAMES = ['Red', 'Green', 'Blue'];

const framesOf = (numbers, change) =>
  numbers.flatMap((n) => [...change(n), { frame: `scene-${n}` }]);
const commandsOf = (screen) =>
  screen.render().commands.map(({ area, box, color, text }) => {
    const { x, y, width, height } = area ?? box;
    return [x, y, width, height, color, ...(text === undefined ? [] : [text])];
  });

/** Three bars across the screen, as in a colour picker. Frame `n` has values of its own. */
export function threeBars(size) {
  return barsScene('three bars', size, []);
}

/** The same, and under each bar its value as text, which is new in every frame. */
export function labelledBars(size) {
  return barsScene('labelled bars', size, BARS);
}

function barsScene(name, [width, height], labelled) {
  const boundsOf = (bar) => [10, 10 + (bar * height) / 3, width - 20, 18];
  const labelBoundsOf = (bar) => [10, 32 + (bar * height) / 3, 100, 18];
  const valueOf = (bar, n) => (n * (2 * bar + 7) + 40 * bar * Math.floor(n / 241)) % 241;
  const captionOf = (bar) => `${BAR_NAMES[bar]}: `;
  return {
    name,
    size: [width, height],
    steps: (numbers) => [
      ...BARS.flatMap((bar) => [
        { new: 'awt.scrollbar', as: `bar${bar}`, args: ['HORIZONTAL', 0, 60, 0, 300] },
        { call: `bar${bar}.setBounds`, args: boundsOf(bar) },
      ]),
      ...labelled.flatMap((bar) => [
        {
          new: 'awt.label',
          as: `label${bar}`,
          args: [[captionOf(bar), { bind: `bar${bar}.value` }]],
        },
        { call: `label${bar}.setBounds`, args: labelBoundsOf(bar) },
      ]),
      ...framesOf(numbers, (n) =>
        BARS.map((bar) => ({ call: `bar${bar}.setValue`, args: [valueOf(bar, n)] })),
      ),
    ],
    commands(n) {
      const screen = new Screen({ width, height });
      for (const bar of BARS)
        screen
          .add(new Scrollbar(Scrollbar.HORIZONTAL, valueOf(bar, n), 60, 0, 300))
          .setBounds(...boundsOf(bar));
      for (const bar of labelled)
        screen.add(new Label(captionOf(bar) + valueOf(bar, n))).setBounds(...labelBoundsOf(bar));
      return commandsOf(screen);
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
    commands(n) {
      const screen = new Screen({ width, height });
      const pane = screen.add(new ScrollPane());
      pane.add(new Canvas()).setPreferredSize({ width: 8000, height: 5000 });
      pane.setBounds(0, 0, width, height);
      pane.doLayout();
      pane.setScrollPosition(...positionOf(n));
      return commandsOf(screen);
    },
  };
}

export function draw(context, commands) {
  let current;
  for (const [x, y, width, height, color, text] of commands) {
    if (color !== current) context.fillStyle = current = color;
    if (text === undefined) context.fillRect(x, y, width, height);
    else context.fillText(text, x, y + height - 5);
  }
}
