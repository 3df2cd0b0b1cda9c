import '@vaadin/grid';
import { table } from '../../shared/table.js';

const { columns, rows } = table(1000, 15);
const grid = document.querySelector('vaadin-grid');
grid.innerHTML = columns
  .map(
    ({ key, title }) =>
      `<vaadin-grid-column path="${key}" header="${title}" width="150px"></vaadin-grid-column>`,
  )
  .join('');
grid.items = rows;
