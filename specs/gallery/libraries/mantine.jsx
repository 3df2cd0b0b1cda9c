import { MantineProvider, ScrollArea } from '@mantine/core';
import '@mantine/core/styles.css';
import { createRoot } from 'react-dom/client';
import { Rows } from './_Rows.jsx';

createRoot(document.querySelector('#root')).render(
  <MantineProvider>
    <ScrollArea h={320}>
      <Rows />
    </ScrollArea>
  </MantineProvider>,
);
