import { createRoot } from 'react-dom/client';
import { useVirtualizer } from '@tanstack/react-virtual';
import { useRef } from 'react';
import { paragraph } from '../../shared/text.js';

function List() {
  const parent = useRef(null);
  const virtualizer = useVirtualizer({
    count: 2000,
    getScrollElement: () => parent.current,
    estimateSize: () => 70,
  });
  const items = virtualizer.getVirtualItems();
  return (
    <div ref={parent} className="list">
      <div style={{ height: virtualizer.getTotalSize(), position: 'relative' }}>
        <div className="rows" style={{ transform: `translateY(${items[0]?.start ?? 0}px)` }}>
          {items.map(({ key, index }) => (
            <div
              key={key}
              className="row"
              data-index={index}
              ref={virtualizer.measureElement}
            >{`${index + 1}. ${paragraph(index, 5)}`}</div>
          ))}
        </div>
      </div>
    </div>
  );
}

createRoot(document.getElementById('app')).render(<List />);
