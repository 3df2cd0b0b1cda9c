import type { GoldenView } from '../report/html/ReportData.js';
import { element } from './element.js';
import { picture } from './reportData.js';

const MODES = ['Side by side', 'Slider', 'Diff'] as const;

/** One mismatch: its pictures in three ways, and the command that accepts it. */
export function goldenPanel(golden: GoldenView): HTMLElement {
  const pictures = element('div', {
    className: 'pictures',
    tabIndex: 0,
    role: 'group',
    ariaLabel: 'Pictures',
  });
  const zoom = element(
    'select',
    { ariaLabel: 'Zoom', onchange: draw },
    ...[1, 2, 4, 8, 16].map((n) => element('option', { value: `${n}` }, `${n}×`)),
  );
  let mode: (typeof MODES)[number] = 'Side by side';
  const buttons = (golden.expected === undefined ? [] : MODES).map((name) => {
    const choose = (): void => {
      mode = name;
      draw();
    };
    return element('button', { onclick: choose }, name);
  });

  function figure(caption: string, index: number | undefined): HTMLElement[] {
    if (index === undefined) return [];
    return [
      element(
        'figure',
        {},
        element('figcaption', {}, caption),
        element('div', { className: 'picture' }, picture(index, caption, Number(zoom.value))),
      ),
    ];
  }

  function draw(): void {
    const { expected, actual, diff } = golden;
    for (const button of buttons) button.ariaPressed = `${button.textContent === mode}`;
    if (mode === 'Slider' && expected !== undefined && actual !== undefined)
      pictures.replaceChildren(slider(expected, actual, Number(zoom.value)));
    else if (mode === 'Diff') pictures.replaceChildren(...figure('Diff', diff));
    else pictures.replaceChildren(...figure('Expected', expected), ...figure('Actual', actual));
  }

  const command = element('pre', {}, golden.accept);
  const copy = element('button', {}, 'Copy the command that accepts it');
  copy.addEventListener('click', () => {
    getSelection()?.selectAllChildren(command);
    navigator.clipboard?.writeText(golden.accept).then(
      () => (copy.textContent = 'Copied'),
      () => (copy.textContent = 'Selected: copy it with the keyboard'),
    );
  });
  draw();
  return element(
    'section',
    {},
    element('h3', {}, golden.message),
    element('div', { className: 'row' }, ...buttons, zoom, copy),
    pictures,
    command,
  );
}

function slider(expected: number, actual: number, zoom: number): HTMLElement {
  const above = picture(expected, 'Expected', zoom);
  const below = picture(actual, 'Actual', zoom);
  const width = Math.max(above.width, below.width);
  const range = element('input', {
    type: 'range',
    max: `${width}`,
    step: `${zoom}`,
    ariaLabel: 'Expected on the left, actual on the right',
  });
  const cut = (): void => {
    above.style.clipPath = `inset(0 ${Math.max(0, above.width - Number(range.value))}px 0 0)`;
    below.style.clipPath = `inset(0 0 0 ${range.value}px)`;
  };
  range.value = `${width / 2}`;
  range.style.cssText = `display: block; margin: 4px 0; width: ${width}px`;
  range.addEventListener('input', cut);
  cut();
  const caption = element('figcaption', {}, 'Expected on the left, actual on the right');
  return element(
    'figure',
    {},
    caption,
    range,
    element('div', { className: 'picture' }, below, above),
  );
}
