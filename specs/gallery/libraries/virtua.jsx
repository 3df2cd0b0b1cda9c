import { createRoot } from 'react-dom/client';
import { VList } from 'virtua';
import { note, range } from '../lists/_content.js';

/** @returns {import('react').ReactElement} */
function Orders() {
  return (
    <VList style={{ height: 400 }}>
      {range(0, 2000).map((index) => (
        <div key={index} className="row">
          {note(index)}
        </div>
      ))}
    </VList>
  );
}

createRoot(document.querySelector('#root')).render(<Orders />);
