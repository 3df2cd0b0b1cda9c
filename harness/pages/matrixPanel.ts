import type { MatrixRow } from '../play/results/buildMatrix.js';
import { cellText } from '../report/cellText.js';
import { element } from './element.js';
import { data } from './reportData.js';

const ROWS_AT_A_TIME = 500;

/** Clauses against subjects. Choosing a cell lists its scenarios. */
export function matrixPanel(onChoose: (clause: string, subject: number) => void): HTMLElement {
  const interest = ({ cells }: MatrixRow): number =>
    Math.max(...cells.map((cell) => (cell.divergence ? 2 : Number(cell.policy !== undefined))));
  const waiting = data.matrix.rows.toSorted((a, b) => interest(b) - interest(a));
  const body = element('tbody');
  const more = element('button', { onclick: addRows }, 'Show more clauses');

  function addRows(): void {
    body.append(
      ...waiting.splice(0, ROWS_AT_A_TIME).map(({ clause, sentence, cells }) =>
        element(
          'tr',
          {},
          element('th', { scope: 'row', className: 'code' }, clause),
          ...cells.map((cell, subject) => {
            const title = cell.divergence?.message ?? cell.status;
            return element(
              'td',
              {},
              element(
                'button',
                { className: cell.status, title, onclick: () => onChoose(clause, subject) },
                cellText(cell),
              ),
            );
          }),
          element('td', { className: 'faint' }, sentence),
        ),
      ),
    );
    more.hidden = waiting.length === 0;
  }

  addRows();
  const heads = ['Clause', ...data.subjects.map(({ title }) => title), 'Rule'].map((text) =>
    element('th', { scope: 'col' }, text),
  );
  return element(
    'div',
    {},
    element('table', {}, element('thead', {}, element('tr', {}, ...heads)), body),
    more,
  );
}
