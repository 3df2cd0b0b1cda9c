import { createRoot } from 'react-dom/client';
import { GroupedVirtuoso } from 'react-virtuoso';
import { paragraph, times } from '../../shared/text.js';

const group = (i) => <div className="group">Group {i + 1}</div>;
const row = (i) => <div className="row">{`${i + 1}. ${paragraph(i, 4)}`}</div>;

createRoot(document.getElementById('app')).render(
  <GroupedVirtuoso
    style={{ height: 700 }}
    groupCounts={times(50, () => 20)}
    groupContent={group}
    itemContent={row}
  />,
);
