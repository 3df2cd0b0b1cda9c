import { serveSite } from '../../setup/serveSite.mjs';
import { unpackDebian } from '../../setup/unpackDebian.mjs';

const BOOK = '/usr/share/debian-reference/debian-reference.en.pdf';

/** @param {{ cache: string }} options */
export default async function serve({ cache }) {
  const root = await unpackDebian(import.meta.dirname, cache);
  return serveSite(root, `usr/share/javascript/pdf/web/viewer.html?file=${BOOK}`);
}
