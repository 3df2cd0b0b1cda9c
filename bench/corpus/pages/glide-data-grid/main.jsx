import { createRoot } from 'react-dom/client';
import { DataEditor, GridCellKind } from '@glideapps/glide-data-grid';
import '@glideapps/glide-data-grid/dist/index.css';
import { table } from '../../shared/table.js';

const { columns, rows } = table(2000, 30);
const shown = columns.map(({ title }) => ({ title, width: 140 }));

function getCellContent([column, row]) {
  const data = String(rows[row][columns[column].key]);
  return { kind: GridCellKind.Text, allowOverlay: false, data, displayData: data };
}

createRoot(document.getElementById('app')).render(
  <DataEditor
    columns={shown}
    rows={rows.length}
    getCellContent={getCellContent}
    width="100%"
    height={700}
  />,
);
