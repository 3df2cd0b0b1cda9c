import { createRoot } from 'react-dom/client';
import { DataGrid } from '@mui/x-data-grid';
import { table } from '../../shared/table.js';

const { columns, rows } = table(500, 20);
const shown = columns.map(({ key, title }) => ({ field: key, headerName: title, width: 150 }));

createRoot(document.getElementById('app')).render(
  <DataGrid rows={rows} columns={shown} checkboxSelection />,
);
