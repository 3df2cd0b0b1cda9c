import { createRoot } from 'react-dom/client';
import { List } from 'react-window';
import { label } from '../lists/_content.js';

/**
 * @param {import('react-window').RowComponentProps} props
 * @returns {import('react').ReactElement}
 */
function Order({ index, style, ariaAttributes }) {
  return (
    <div className="row" style={style} {...ariaAttributes}>
      {label(index)}
    </div>
  );
}

/** @returns {import('react').ReactElement} */
function Orders() {
  return (
    <List
      rowComponent={Order}
      rowCount={2000}
      rowHeight={36}
      rowProps={{}}
      style={{ height: 400 }}
    />
  );
}

createRoot(document.querySelector('#root')).render(<Orders />);
