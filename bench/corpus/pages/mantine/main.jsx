import { createRoot } from 'react-dom/client';
import { AppShell, MantineProvider, NavLink, ScrollArea, Text, Title } from '@mantine/core';
import '@mantine/core/styles.css';
import { heading, paragraph, times } from '../../shared/text.js';

const links = times(50, (n) => <NavLink key={n} href={`#section-${n}`} label={heading(n)} />);
const sections = times(50, (n) => (
  <section key={n} id={`section-${n}`}>
    <Title order={2}>{heading(n)}</Title>
    <Text mb="lg">{paragraph(n, 12)}</Text>
  </section>
));

createRoot(document.getElementById('app')).render(
  <MantineProvider>
    <AppShell header={{ height: 60 }} navbar={{ width: 300, breakpoint: 'sm' }} padding="md">
      <AppShell.Header p="md">Handbook</AppShell.Header>
      <AppShell.Navbar>
        <AppShell.Section grow component={ScrollArea}>
          {links}
        </AppShell.Section>
      </AppShell.Navbar>
      <AppShell.Main>{sections}</AppShell.Main>
    </AppShell>
  </MantineProvider>,
);
