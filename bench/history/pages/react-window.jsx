import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { List, useDynamicRowHeight } from 'react-window';
import { root } from './_place.js';
import { ESTIMATE, firstRows, Row } from './_unevenRows.jsx';

const keyOf = (index, { rows }) => rows[index].key;
const keep = (list) => void (window.list = list);

const PlacedRow = ({ rows, index, style, ariaAttributes }) => (
  <div style={style} {...ariaAttributes}>
    <Row row={rows[index]} />
  </div>
);

function Rows() {
  const [rows, setRows] = useState(firstRows);
  window.setRows = setRows;
  return (
    <List
      listRef={keep}
      rowComponent={PlacedRow}
      rowCount={rows.length}
      rowHeight={useDynamicRowHeight({ defaultRowHeight: ESTIMATE })}
      rowKey={keyOf}
      rowProps={{ rows }}
    />
  );
}

createRoot(root).render(<Rows />);
