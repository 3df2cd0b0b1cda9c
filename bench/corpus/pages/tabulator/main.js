import { TabulatorFull } from 'tabulator-tables';
import 'tabulator-tables/dist/css/tabulator.min.css';
import { person, pick, sentence, times } from '../../shared/text.js';

const notes = (id) => times(1 + pick(id, 6), (n) => sentence(id * 6 + n)).join('<br>');
window.table = new TabulatorFull('#app', {
  height: 600,
  layout: 'fitColumns',
  data: times(1000, (id) => ({ id, name: person(id), notes: notes(id) })),
  columns: [
    { title: 'Order', field: 'id', width: 100 },
    { title: 'Customer', field: 'name', width: 200 },
    { title: 'Notes', field: 'notes', formatter: 'html' },
  ],
});
