import { ScrollArea } from '@base-ui/react/scroll-area';
import { createRoot } from 'react-dom/client';
import { Rows } from './_Rows.jsx';

createRoot(document.querySelector('#root')).render(
  <ScrollArea.Root className="root">
    <ScrollArea.Viewport className="viewport">
      <ScrollArea.Content className="content">
        <Rows />
      </ScrollArea.Content>
    </ScrollArea.Viewport>
    <ScrollArea.Scrollbar className="scrollbar">
      <ScrollArea.Thumb className="thumb" />
    </ScrollArea.Scrollbar>
  </ScrollArea.Root>,
);
