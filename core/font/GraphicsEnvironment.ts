import { FACES, FAMILIES } from './faces.js';
import { Font } from './Font.js';

/** Lists the fonts that the package draws with. The machine's own never appear. */
export class GraphicsEnvironment {
  private static readonly local = new GraphicsEnvironment();

  private constructor() {}

  static getLocalGraphicsEnvironment(): GraphicsEnvironment {
    return GraphicsEnvironment.local;
  }

  getAvailableFontFamilyNames(): string[] {
    return [...FAMILIES];
  }

  /** Each face, as a plain font of one point. */
  getAllFonts(): Font[] {
    return FACES.map((face) => new Font(face.name, Font.PLAIN, 1));
  }
}
