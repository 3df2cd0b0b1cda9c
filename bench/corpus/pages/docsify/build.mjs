import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { markdown } from '../../shared/documents.js';

/**
 * Writes the guide.
 * @param {{ site: string }} folders
 */
export default function build({ site }) {
  writeFileSync(join(site, 'README.md'), markdown('Handbook', 40));
}
