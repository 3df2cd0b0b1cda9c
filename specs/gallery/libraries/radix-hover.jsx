import * as ScrollArea from '@radix-ui/react-scroll-area';
import { createRoot } from 'react-dom/client';
import { Rows } from './_Rows.jsx';

createRoot(document.querySelector('#root')).render(
  <ScrollArea.Root className="root">
    <ScrollArea.Viewport className="viewport">
      <Rows />
    </ScrollArea.Viewport>
    <ScrollArea.Scrollbar className="scrollbar" orientation="vertical">
      <ScrollArea.Thumb className="thumb" />
    </ScrollArea.Scrollbar>
    <ScrollArea.Corner />
  </ScrollArea.Root>,
);
