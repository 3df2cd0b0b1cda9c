import type { DisplayList } from '../../core/paint/DisplayList.js';
import { findGrid } from './findGrid.js';
import type { Grid } from './findGrid.js';
import type { Image } from './Image.js';
import type { Rasteriser } from './Rasteriser.js';
import type { Patch, TextPatches } from './TextPatches.js';

/** Past this, drawing the whole costs less than drawing each text apart. */
const MAX_PATCHES = 200;

/** Every pixel of an image, in less room: a cell's colour, or under a text its patch's. */
export interface Outline {
  readonly grid: Grid;
  readonly patches: readonly Patch[];
}

/** The image of a display list. The canvas draws the whole of it only when `data` is read. */
export class ListImage implements Image {
  readonly width: number;
  readonly height: number;
  private whole: Image | undefined;

  constructor(
    private readonly list: DisplayList,
    private readonly rasteriser: Rasteriser,
    private readonly patches: TextPatches,
  ) {
    this.width = list.size.width;
    this.height = list.size.height;
  }

  get data(): Image['data'] {
    return (this.whole ??= this.rasteriser.draw(this.list.commands, this.list.size)).data;
  }

  /** `null` where it would save nothing. */
  outline(): Outline | null {
    const { commands } = this.list;
    const texts = commands.filter((command) => command.type === 'text');
    if (texts.length > MAX_PATCHES) return null;
    return {
      grid: findGrid(this.list),
      patches: texts.map(({ clip }) => this.patches.of(commands, clip)),
    };
  }
}
