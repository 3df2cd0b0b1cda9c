import type { Entry } from '../report/html/ReportData.js';
import { diffPanel } from './diffPanel.js';
import { element } from './element.js';
import { goldenPanel } from './goldenPanel.js';
import { matrixPanel } from './matrixPanel.js';
import { data, picture } from './reportData.js';
import { timelinePanel } from './timelinePanel.js';
import { VirtualList } from './VirtualList.js';

/** In the order of the list. The marks differ, so that colour is never the only sign. */
const MARKS = { failed: '✗', errored: '!', differed: '≠', passed: '✓', unsupported: '–' };
const STATUSES = Object.keys(MARKS);
const isComparison = data.subjects.length > 1;

const entries = data.entries
  .toSorted((a, b) => STATUSES.indexOf(a.status) - STATUSES.indexOf(b.status))
  .map((entry) => ({
    entry,
    text: [entry.name, entry.id, entry.file, ...entry.clauses].join('\n').toLowerCase(),
  }));
const hiddenStatuses = new Set<string>();

const detail = element('section', { id: 'detail', ariaLabel: 'The chosen scenario' });
const count = element('span', { className: 'faint', role: 'status' });
const search = element('input', {
  type: 'search',
  placeholder: 'Filter by name, file or clause  ( / )',
  ariaLabel: 'Filter',
  oninput: applyFilter,
});
const subjectChoice = element(
  'select',
  { ariaLabel: 'Subject', hidden: !isComparison, onchange: applyFilter },
  element('option', { value: '' }, 'All subjects'),
  ...data.subjects.map(({ title }, index) => element('option', { value: `${index}` }, title)),
);
const list = new VirtualList<Entry>('Scenarios', renderEntry, (entry) => {
  detail.replaceChildren(
    ...(entry ? describe(entry) : [element('p', { className: 'faint' }, 'No scenario matches.')]),
  );
  detail.scrollTop = 0;
});

function subjectOf(entry: Entry): string {
  return data.subjects[entry.subject]?.title ?? '';
}

function renderEntry(entry: Entry): (Node | string)[] {
  const mark = element(
    'span',
    { className: `mark ${entry.status}`, role: 'img', ariaLabel: entry.status },
    MARKS[entry.status],
  );
  return [
    mark,
    entry.name,
    element('span', { className: 'faint' }, isComparison ? ` · ${subjectOf(entry)}` : ''),
  ];
}

function describe(entry: Entry): HTMLElement[] {
  const { timeline, explanation, goldens = [], failedSteps = [] } = entry;
  const status = element(
    'strong',
    { className: entry.status },
    entry.note ? `${entry.status}, ${entry.note}` : entry.status,
  );
  const isAllInPictures = goldens.length > 0 && goldens.length === failedSteps.length;
  return [
    element('h2', {}, entry.name),
    element(
      'div',
      {},
      status,
      element(
        'span',
        { className: 'faint' },
        // A web page is both the subject and the file.
        subjectOf(entry).startsWith(entry.file)
          ? ` on ${subjectOf(entry)}`
          : ` on ${subjectOf(entry)} · ${entry.file} · ${entry.id}`,
      ),
    ),
    ...entry.clauses.map((id) =>
      element(
        'div',
        { className: 'faint' },
        element('code', {}, id),
        `: ${data.sentences[id] ?? ''}`,
      ),
    ),
    ...(entry.picture === undefined
      ? []
      : [
          element(
            'div',
            { className: 'pictures' },
            picture(entry.picture, 'The page, with the fault marked', 1),
          ),
        ]),
    ...(explanation && !isAllInPictures ? [element('pre', {}, explanation.join('\n'))] : []),
    ...goldens.map(goldenPanel),
    timeline
      ? timelinePanel(timeline, failedSteps)
      : element(
          'p',
          { className: 'faint' },
          'This report has no timeline for it; "scrollproof replay" shows its steps.',
        ),
  ];
}

function applyFilter(): void {
  const words = search.value.toLowerCase().split(/\s+/);
  const shown = entries.filter(
    ({ entry, text }) =>
      !hiddenStatuses.has(entry.status) &&
      ['', `${entry.subject}`].includes(subjectChoice.value) &&
      words.every((word) => text.includes(word)),
  );
  count.textContent = `${shown.length} of ${entries.length} scenarios`;
  list.setItems(shown.map(({ entry }) => entry));
}

const toggles = STATUSES.flatMap((status) => {
  const total = data.entries.filter((entry) => entry.status === status).length;
  const toggle = element(
    'button',
    { className: status, ariaPressed: 'true' },
    `${total} ${status}`,
  );
  toggle.addEventListener('click', () => {
    if (!hiddenStatuses.delete(status)) hiddenStatuses.add(status);
    toggle.ariaPressed = `${!hiddenStatuses.has(status)}`;
    applyFilter();
  });
  return total > 0 ? [toggle] : [];
});

const browser = element(
  'section',
  { id: 'browser' },
  search,
  subjectChoice,
  element('div', { className: 'row' }, ...toggles),
  count,
  list.node,
);
const panels = {
  ...(data.diff && { Changes: diffPanel(data.diff.headline, data.diff.sections) }),
  Scenarios: element('main', { id: 'scenarios' }, browser, detail),
  Matrix: element('main', { id: 'matrix' }),
};
const tabs = Object.keys(panels).map((name) =>
  element('button', { onclick: () => showPanel(name) }, name),
);

function showPanel(name: string): void {
  for (const tab of tabs) tab.ariaPressed = `${tab.textContent === name}`;
  for (const [each, panel] of Object.entries(panels)) panel.hidden = each !== name;
  if (name === 'Matrix' && !panels.Matrix.hasChildNodes())
    panels.Matrix.append(matrixPanel(showClause));
}

function showClause(clause: string, subject: number): void {
  search.value = clause;
  subjectChoice.value = `${subject}`;
  showPanel('Scenarios');
  applyFilter();
  list.node.focus();
}

document.addEventListener('keydown', (event) => {
  if (event.key === '/' && event.target !== search) {
    event.preventDefault();
    showPanel('Scenarios');
    search.focus();
  } else if (event.target === search && (event.key === 'ArrowDown' || event.key === 'Enter')) {
    event.preventDefault();
    list.node.focus();
  }
});

const verdicts = data.subjects.map(({ title, summary, ok }) =>
  element(
    'div',
    {},
    element(
      'strong',
      { className: ok ? 'passed' : 'failed' },
      `${ok ? MARKS.passed : MARKS.failed} ${title}`,
    ),
    ` ${summary}`,
  ),
);
document.body.append(
  element(
    'header',
    {},
    element('h1', {}, 'scrollproof'),
    element('div', { id: 'summary' }, ...verdicts),
    element('nav', { className: 'row' }, ...tabs),
  ),
  ...Object.values(panels),
);
showPanel(data.diff ? 'Changes' : 'Scenarios');
applyFilter();
