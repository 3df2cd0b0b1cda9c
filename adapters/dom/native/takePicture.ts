import { PNG } from 'pngjs';
import type { Tab } from '../browser/Tab.js';

export async function takePicture(tab: Tab): Promise<PNG> {
  return PNG.sync.read(Buffer.from(await tab.screenshot(), 'base64'));
}
