import { table } from '../../shared/table.js';

const { columns, rows } = table(1000, 30);
window.grid = new window.Handsontable(document.getElementById('app'), {
  data: rows,
  colHeaders: columns.map(({ title }) => title),
  rowHeaders: true,
  width: '100%',
  height: 700,
  colWidths: 130,
  licenseKey: 'non-commercial-and-evaluation',
});
