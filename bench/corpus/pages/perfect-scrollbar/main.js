import PerfectScrollbar from 'perfect-scrollbar';
import 'perfect-scrollbar/css/perfect-scrollbar.css';
import { table } from '../../shared/table.js';

const { columns, rows } = table(150, 20);
const cells = (row) => columns.map(({ key }) => `<td>${row[key]}</td>`).join('');
const panel = document.getElementById('app');
panel.innerHTML = `<table>${rows.map((row) => `<tr>${cells(row)}</tr>`).join('')}</table>`;
window.scrollbar = new PerfectScrollbar(panel);
