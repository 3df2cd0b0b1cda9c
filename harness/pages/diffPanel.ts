import type { DiffSection } from '../report/html/ReportData.js';
import { element } from './element.js';

const CLASSES: Readonly<Record<string, string>> = { New: 'failed', Mended: 'passed' };

/** What changed from one run to the next. */
export function diffPanel(headline: string, sections: readonly DiffSection[]): HTMLElement {
  return element(
    'main',
    { id: 'changes' },
    element('h2', {}, headline),
    ...sections.flatMap(({ heading, items }) => [
      element('h3', { className: CLASSES[heading] ?? '' }, heading),
      element(
        'ul',
        {},
        ...items.map(({ title, lines }) =>
          element('li', {}, title, lines.length > 0 && element('pre', {}, lines.join('\n'))),
        ),
      ),
    ]),
  );
}
