import { createRoot } from 'react-dom/client';
import { FixedSizeGrid } from 'react-window';

const Cell = ({ rowIndex, columnIndex, style }) => (
  <div className="cell" style={style}>
    Item {rowIndex + 1}, {columnIndex + 1}
  </div>
);

createRoot(document.getElementById('app')).render(
  <FixedSizeGrid
    className="grid"
    columnCount={50}
    columnWidth={140}
    rowCount={1000}
    rowHeight={35}
    width={1000}
    height={600}
  >
    {Cell}
  </FixedSizeGrid>,
);
