import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build as buildSite } from 'vitepress';
import { markdown } from '../../shared/documents.js';
import { heading, times } from '../../shared/text.js';

/**
 * Writes the guide and builds its site.
 * @param {{ site: string }} folders
 */
export default async function build({ site }) {
  const root = join(import.meta.dirname, 'guide');
  mkdirSync(join(root, '.vitepress'), { recursive: true });
  const sidebar = times(36, (n) => {
    const name = n === 1 ? 'index' : `page-${n}`;
    writeFileSync(join(root, `${name}.md`), markdown(heading(n), n === 1 ? 30 : 3));
    return { text: heading(n), link: `/${name}` };
  });
  const config = { title: 'Handbook', themeConfig: { sidebar } };
  writeFileSync(join(root, '.vitepress/config.js'), `export default ${JSON.stringify(config)};`);
  await buildSite(root, { outDir: site });
}
