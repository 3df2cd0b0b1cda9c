import { DirectionProvider } from '@base-ui/react/direction-provider';
import { ScrollArea } from '@base-ui/react/scroll-area';
import { createRoot } from 'react-dom/client';
import { BaseUiArea } from './_BaseUiArea.jsx';
import { dir, root } from './_place.js';

createRoot(root).render(
  <DirectionProvider direction={dir}>
    <BaseUiArea parts={ScrollArea} />
  </DirectionProvider>,
);
