import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Application } from 'typedoc';
import { paragraph, repeat } from '../../shared/text.js';

const method = (n) =>
  `/** ${paragraph(n, 3)} */\nstep${n}(order: string): string { return order; }`;
const store = (n) =>
  `/** ${paragraph(n)} */\nexport class Store${n} {\n${repeat(n === 1 ? 40 : 2, method)}\n}`;

/**
 * Writes a library and its reference.
 * @param {{ site: string }} folders
 */
export default async function build({ site }) {
  const entry = join(import.meta.dirname, 'index.ts');
  const tsconfig = join(import.meta.dirname, 'tsconfig.json');
  writeFileSync(entry, repeat(40, store));
  writeFileSync(tsconfig, JSON.stringify({ compilerOptions: { types: [], lib: ['es5'] } }));
  const app = await Application.bootstrapWithPlugins({
    name: 'Stores',
    entryPoints: [entry],
    tsconfig,
    readme: 'none',
    disableSources: true,
    logLevel: 'Error',
  });
  await app.generateDocs(await app.convert(), site);
}
