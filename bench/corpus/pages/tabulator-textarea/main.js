import { TabulatorFull } from 'tabulator-tables';
import 'tabulator-tables/dist/css/tabulator.min.css';
import { paragraph, person, times } from '../../shared/text.js';

window.table = new TabulatorFull('#app', {
  height: 600,
  layout: 'fitColumns',
  data: times(1000, (id) => ({ id, name: person(id), notes: paragraph(id, 12) })),
  columns: [
    { title: 'Order', field: 'id', width: 100 },
    { title: 'Customer', field: 'name', width: 200 },
    { title: 'Notes', field: 'notes', formatter: 'textarea' },
  ],
});
