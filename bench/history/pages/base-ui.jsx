import { DirectionProvider } from '@base-ui/react/direction-provider';
import { ScrollArea } from '@base-ui/react/scroll-area';
import { createRoot } from 'react-dom/client';
import { dir, root } from './_content.js';
import './_parts.css';
import { Content } from './_reactContent.jsx';

createRoot(root).render(
  <DirectionProvider direction={dir}>
    <ScrollArea.Root className="area">
      <ScrollArea.Viewport className="viewport">
        <ScrollArea.Content>
          <Content />
        </ScrollArea.Content>
      </ScrollArea.Viewport>
      {['vertical', 'horizontal'].map((orientation) => (
        <ScrollArea.Scrollbar className="bar" orientation={orientation} key={orientation}>
          <ScrollArea.Thumb className="thumb" />
        </ScrollArea.Scrollbar>
      ))}
      <ScrollArea.Corner />
    </ScrollArea.Root>
  </DirectionProvider>,
);
