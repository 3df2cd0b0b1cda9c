import type { Point } from '../../../core/shapes.js';
import { DrawingTools, ListImage } from '../../images/draw/ListImage.js';
import type { Image } from '../../images/Image.js';
import type { Session } from '../Session.js';
import { StepFailed, Unsupported } from '../stops.js';

/** `#` is the outline and `.` the fill. */
const POINTER = [
  '#',
  '##',
  '#.#',
  '#..#',
  '#...#',
  '#....#',
  '#.....#',
  '#......#',
  '#...#####',
  '#.##',
  '##',
];

/** The screen as it is, or `null` where the subject cannot draw it now. */
export async function peekFrame(session: Session): Promise<Image | null> {
  try {
    return await session.capture(true);
  } catch (error) {
    if (error instanceof StepFailed || error instanceof Unsupported) return null;
    throw error;
  }
}

const tools = new DrawingTools();

/** The state drawn by the kind's watcher, for a subject that has no frames. It shows the pointer itself. */
export function sketchState(session: Session): Image | null {
  const list = session.link.has('frames') ? undefined : session.watchers.sketch();
  return list ? new ListImage(list, tools) : null;
}

export function withPointer(image: Image, pointer: Point | null): Image {
  if (!pointer) return image;
  const { width, height } = image;
  const data = Uint8Array.from(image.data);
  POINTER.forEach((row, down) => {
    for (let across = 0; across < row.length; across++) {
      const x = Math.floor(pointer.x) + across;
      const y = Math.floor(pointer.y) + down;
      const shade = row[across] === '#' ? 0 : 255;
      if (x >= 0 && x < width && y >= 0 && y < height)
        data.set([shade, shade, shade, 255], (y * width + x) * 4);
    }
  });
  return { width, height, data };
}
