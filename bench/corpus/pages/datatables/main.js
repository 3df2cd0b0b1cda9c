import DataTable from 'datatables.net-dt';
import 'datatables.net-dt/css/dataTables.dataTables.css';
import { table } from '../../shared/table.js';

const { columns, rows } = table(300, 20);
window.table = new DataTable('#app', {
  data: rows,
  columns: columns.map(({ key, title }) => ({ data: key, title })),
  paging: false,
  scrollX: true,
  scrollY: 560,
});
