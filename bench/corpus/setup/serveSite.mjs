import { serveFolders } from '../serveFolders.mjs';
import { fence } from './fence.mjs';

/**
 * Serves static files that others wrote.
 * @param {string} folder
 * @param {string} path The page to open.
 */
export async function serveSite(folder, path) {
  return fence(await serveFolders([folder]), path);
}
