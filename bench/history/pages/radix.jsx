import * as ScrollArea from '@radix-ui/react-scroll-area';
import { createRoot } from 'react-dom/client';
import { dir, root } from './_place.js';
import './_parts.css';
import { Content } from './_reactContent.jsx';

createRoot(root).render(
  <ScrollArea.Root className="area" type="auto" dir={dir}>
    <ScrollArea.Viewport className="viewport">
      <Content />
    </ScrollArea.Viewport>
    {['vertical', 'horizontal'].map((orientation) => (
      <ScrollArea.Scrollbar className="bar" orientation={orientation} key={orientation}>
        <ScrollArea.Thumb className="thumb" />
      </ScrollArea.Scrollbar>
    ))}
    <ScrollArea.Corner />
  </ScrollArea.Root>,
);
