import type { DisplayList, PaintCommand } from '../../../core/paint/DisplayList.js';
import type { Image } from '../Image.js';
import { Rasteriser } from './Rasteriser.js';
import { Typesetter } from './Typesetter.js';

/** What the frames of one subject share. */
export class DrawingTools {
  readonly rasteriser = new Rasteriser();
  readonly typesetter = new Typesetter(this.rasteriser);
}

/** The image of a display list. The canvas draws it only when `data` is read. */
export class ListImage implements Image {
  readonly width: number;
  readonly height: number;
  private whole: Image | undefined;

  constructor(
    private readonly list: DisplayList,
    readonly tools: DrawingTools,
  ) {
    this.width = list.size.width;
    this.height = list.size.height;
  }

  get data(): Image['data'] {
    return (this.whole ??= this.tools.rasteriser.draw(this.commands(), this.list.size)).data;
  }

  commands(): PaintCommand[] {
    return this.tools.typesetter.set(this.list.commands);
  }
}
