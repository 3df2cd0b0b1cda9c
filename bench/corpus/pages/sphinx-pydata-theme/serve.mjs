import { serveSphinx } from '../../setup/serveSphinx.mjs';

/** @param {{ cache: string }} options */
export default async function serve({ cache }) {
  return serveSphinx(import.meta.dirname, cache, 'pydata_sphinx_theme');
}
