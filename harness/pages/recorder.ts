import type { PageView } from '../recording/live/messages.js';
import { captureInput } from './captureInput.js';
import { element, pngUrl } from './element.js';
import { EventSender } from './EventSender.js';

/** A scene wider than this, such as a web page, starts at its own size. */
const WIDEST_DOUBLED = 640;

const sender = new EventSender(show, (reason) => (message.textContent = reason));

const title = element('h1');
const where = element('span', { className: 'faint' });
const picture = element('img', { alt: '', draggable: false, onload: showPicture });
const scene = element(
  'div',
  {
    id: 'scene',
    tabIndex: 0,
    role: 'application',
    ariaLabel: 'The scene: work it with mouse, wheel and keys',
  },
  picture,
);
const zoom = element(
  'select',
  { ariaLabel: 'Zoom', onchange: resize },
  ...[1, 2, 3, 4].map((n) => element('option', { value: `${n}` }, `${n}×`)),
);
const frameName = element('input', {
  type: 'text',
  placeholder: 'frame name',
  ariaLabel: 'Frame name',
  size: 12,
});
const message = element('p', { id: 'message', role: 'status' });
const state = element('tbody', { className: 'code' });
const stepsHeading = element('h3');
const steps = element('pre');

const controls = element(
  'div',
  { className: 'row' },
  element('button', { onclick: () => sender.send({ type: 'check' }) }, 'Check everything'),
  frameName,
  element('button', { onclick: addFrame }, 'Add frame'),
  element('button', { onclick: () => sender.send({ type: 'finish' }) }, 'Finish'),
  zoom,
);

function addFrame(): void {
  sender.send({ type: 'frame', name: frameName.value });
  frameName.value = '';
}

function showPicture(): void {
  if (!picture.style.width && picture.naturalWidth > WIDEST_DOUBLED) zoom.value = '1';
  resize();
}

function resize(): void {
  picture.style.width = `${picture.naturalWidth * Number(zoom.value)}px`;
}

/** Rows are kept, so that a button does not lose the focus to the update that it caused. */
function showState(rows: PageView['state']): void {
  if (
    rows.map(([path]) => path).join() !==
    [...state.rows].map((row) => row.cells[0]?.textContent).join()
  ) {
    state.replaceChildren(
      ...rows.map(([path]) => {
        const check = element(
          'button',
          { ariaLabel: `Check ${path}`, onclick: () => sender.send({ type: 'check', path }) },
          'Check',
        );
        return element('tr', {}, element('td', {}, path), element('td'), element('td', {}, check));
      }),
    );
  }
  rows.forEach(([, value], index) => state.rows[index]?.cells[1]?.replaceChildren(value));
}

function show(view: PageView): void {
  title.textContent = view.title;
  where.textContent = `recording to ${view.file}`;
  if (view.frame && picture.src !== pngUrl(view.frame)) picture.src = pngUrl(view.frame);
  showState(view.state);
  stepsHeading.textContent = `The last of ${view.stepCount} steps`;
  steps.textContent = view.lastSteps.join('\n');
  message.textContent = view.finished
    ? `Saved ${view.stepCount} steps to ${view.file}. You can close this tab.`
    : view.message;
  for (const control of [controls, scene, state]) control.inert = view.finished;
}

zoom.value = '2';
document.body.append(
  element('header', {}, title, where),
  element(
    'main',
    {},
    element('section', {}, controls, scene, message),
    element(
      'aside',
      {},
      stepsHeading,
      steps,
      element('h3', {}, 'State'),
      element('table', {}, state),
    ),
  ),
);
captureInput(
  scene,
  () => Number(zoom.value),
  (...events) => sender.send(...events),
);
window.addEventListener('pagehide', () => sender.leave());
sender.send();
