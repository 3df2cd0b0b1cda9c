import { serveSite } from '../../setup/serveSite.mjs';
import { unpackDebian } from '../../setup/unpackDebian.mjs';

/** @param {{ cache: string }} options */
export default async function serve({ cache }) {
  const root = await unpackDebian(import.meta.dirname, cache);
  return serveSite(root, 'usr/share/doc/apache2-doc/manual/en/mod/mod_rewrite.html');
}
