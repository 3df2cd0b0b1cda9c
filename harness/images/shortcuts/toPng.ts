import type { Image } from '../Image.js';
import { encodePng } from '../png/encodePng.js';
import type { Encoding } from '../png/encodePng.js';
import { PngImage } from '../png/PngImage.js';

/** A picture that came as a PNG needs no new encoding. */
export function toPng(image: Image, encoding?: Encoding): Buffer {
  return image instanceof PngImage ? image.bytes : encodePng(image, encoding);
}
