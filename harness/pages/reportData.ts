import type { ReportData } from '../report/html/ReportData.js';
import { element, pngUrl } from './element.js';

export const data = JSON.parse(document.getElementById('data')?.textContent ?? '') as ReportData;

/** The width is read from the PNG's header, so the picture has its size before it has loaded. */
export function picture(index: number, alt: string, zoom: number): HTMLImageElement {
  const base64 = data.images[index] ?? '';
  const header = Uint8Array.from(atob(base64.slice(0, 32)), (character) => character.charCodeAt(0));
  const size = new DataView(header.buffer);
  return element('img', {
    src: pngUrl(base64),
    alt,
    width: size.getUint32(16) * zoom,
    height: size.getUint32(20) * zoom,
  });
}
