import { PNG } from 'pngjs';
import type { BrowserTab } from '../browser/BrowserTab.js';

let last: { readonly encoded: string; readonly picture: PNG } | undefined;

/** Most screenshots are the same as the one before, byte for byte, and need no decoding. */
export async function takePicture(tab: BrowserTab): Promise<PNG> {
  const encoded = await tab.screenshot();
  if (last?.encoded !== encoded)
    last = { encoded, picture: PNG.sync.read(Buffer.from(encoded, 'base64')) };
  return last.picture;
}
