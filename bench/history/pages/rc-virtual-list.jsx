import List from 'rc-virtual-list';
import { useSyncExternalStore } from 'react';
import { createRoot } from 'react-dom/client';
import { query, root } from './_place.js';

const data = Array.from({ length: 200 }, (_, id) => ({ id }));
const styleOf = (id) => ({
  marginBottom: query.has('margins') ? 12 : 0,
  height: query.has('uneven') ? 24 + 30 * (id % 3) : 24,
});

const watchHeight = (onChange) => {
  const observer = new ResizeObserver(onChange);
  observer.observe(root);
  return () => observer.disconnect();
};

const Rows = ({ height, isOuter }) => (
  <List
    data={data}
    itemKey="id"
    height={height}
    itemHeight={40}
    scrollWidth={query.has('wide') ? 1260 : undefined}
  >
    {({ id }) =>
      isOuter && id === 1 ? (
        <div style={{ marginInline: 40 }}>
          <Rows height={160} />
        </div>
      ) : (
        <p style={styleOf(id)} data-id={id}>{`${id + 1}. Noor moved the review to Thursday.`}</p>
      )
    }
  </List>
);

const Page = () => (
  <Rows
    height={useSyncExternalStore(watchHeight, () => root.offsetHeight)}
    isOuter={query.has('nested')}
  />
);

createRoot(root).render(<Page />);
