import { AllCommunityModule, ModuleRegistry, createGrid } from 'ag-grid-community';
import { table } from '../../shared/table.js';

ModuleRegistry.registerModules([AllCommunityModule]);
const { columns, rows } = table(1000, 30);
createGrid(document.getElementById('app'), {
  rowData: rows,
  columnDefs: columns.map(({ key, title }) => ({ field: key, headerName: title })),
});
