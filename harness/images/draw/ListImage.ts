import type { DisplayList, PaintCommand } from '../../../core/paint/DisplayList.js';
import { findGrid } from '../shortcuts/findGrid.js';
import type { Grid } from '../shortcuts/findGrid.js';
import type { Image } from '../Image.js';
import { Rasteriser } from './Rasteriser.js';
import { TextPatches } from '../shortcuts/TextPatches.js';
import type { Patch } from '../shortcuts/TextPatches.js';
import { Typesetter } from './Typesetter.js';

/** Past this, drawing the whole costs less than drawing each text apart. */
const MAX_PATCHES = 500;

/** Every pixel of an image, in less room: a cell's colour, or under a text its patch's. */
export interface Outline {
  readonly grid: Grid;
  readonly patches: readonly Patch[];
}

/** What the frames of one subject share. */
export class DrawingTools {
  readonly rasteriser = new Rasteriser();
  readonly typesetter = new Typesetter(this.rasteriser);
  readonly patches = new TextPatches(this.rasteriser);
}

/** The image of a display list. The canvas draws the whole of it only when `data` is read. */
export class ListImage implements Image {
  readonly width: number;
  readonly height: number;
  private whole: Image | undefined;

  constructor(
    private readonly list: DisplayList,
    private readonly tools: DrawingTools,
  ) {
    this.width = list.size.width;
    this.height = list.size.height;
  }

  get data(): Image['data'] {
    return (this.whole ??= this.tools.rasteriser.draw(this.commands(), this.list.size)).data;
  }

  /** `null` where it would save nothing. */
  outline(): Outline | null {
    const commands = this.commands();
    const texts = commands.filter((command) => command.type === 'text');
    if (texts.length > MAX_PATCHES) return null;
    return {
      grid: findGrid(commands, this.list.size),
      patches: texts.map(({ clip }) => this.tools.patches.of(commands, clip)),
    };
  }

  private commands(): PaintCommand[] {
    return this.tools.typesetter.set(this.list.commands);
  }
}
