import type { Image } from '../Image.js';
import { encodePng } from '../png/encodePng.js';
import { PngImage } from '../png/PngImage.js';

/** For a picture that is only looked at. One that came as a PNG needs no new encoding. */
export function toPng(image: Image): Buffer {
  return image instanceof PngImage ? image.bytes : encodePng(image, { hasty: true });
}
