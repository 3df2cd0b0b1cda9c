import './_parts.css';
import { Content } from './_reactContent.jsx';

/** Base UI has had two package names, so its parts are handed in. */
export const BaseUiArea = ({ parts: ScrollArea }) => (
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
);
