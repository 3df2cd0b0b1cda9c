import { createRoot } from 'react-dom/client';
import { Virtuoso } from 'react-virtuoso';
import { note } from '../lists/_content.js';

/** @type {(index: number) => import('react').ReactElement} */
const order = (index) => <div className="row">{note(index)}</div>;

/** @returns {import('react').ReactElement} */
function Orders() {
  return <Virtuoso style={{ height: 400 }} totalCount={2000} itemContent={order} />;
}

createRoot(document.querySelector('#root')).render(<Orders />);
