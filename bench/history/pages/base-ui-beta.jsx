import { ScrollArea } from '@base-ui-components/react/scroll-area';
import { createRoot } from 'react-dom/client';
import { BaseUiArea } from './_BaseUiArea.jsx';
import { root } from './_place.js';

createRoot(root).render(<BaseUiArea parts={ScrollArea} />);
