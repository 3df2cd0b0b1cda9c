import { createRoot } from 'react-dom/client';
import { useRef } from 'react';
import { useVirtualizer } from '@tanstack/react-virtual';
import { note } from '../lists/_content.js';

/** @returns {import('react').ReactElement} */
function Orders() {
  const parent = useRef(null);
  const virtualizer = useVirtualizer({
    count: 2000,
    getScrollElement: () => parent.current,
    estimateSize: () => 60,
  });
  const items = virtualizer.getVirtualItems();
  return (
    <div
      ref={parent}
      style={{ height: 400, overflowY: 'auto', contain: 'strict', overflowAnchor: 'none' }}
    >
      <div className="sizer" style={{ height: virtualizer.getTotalSize() }}>
        <div style={{ transform: `translateY(${items[0]?.start ?? 0}px)` }}>
          {items.map(({ key, index }) => (
            <div key={key} data-index={index} ref={virtualizer.measureElement} className="row">
              {note(index)}
            </div>
          ))}
        </div>
      </div>
    </div>
  );
}

createRoot(document.querySelector('#root')).render(<Orders />);
