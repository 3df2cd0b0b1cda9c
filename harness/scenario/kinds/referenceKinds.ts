import { awtComponentKinds } from './awtComponents.js';
import { awtFontKinds } from './awtFonts.js';
import { awtListener } from './awtListener.js';
import { awtScrollbarKinds } from './awtScrollbars.js';
import { awtScrollPaneKinds } from './awtScrollPane.js';
import { dataKinds } from './data.js';
import { guiElementKinds } from './guiElements.js';
import { guiScrollingKinds } from './guiScrolling.js';
import type { Kind } from './Kind.js';
import { lanternaScrollBar } from './lanterna.js';
import { part } from './parts.js';
import { serialKinds } from './serial.js';

/** The kinds that belong to no profile. */
export const REFERENCE_KINDS: readonly Kind[] = [
  part,
  ...awtScrollbarKinds,
  awtListener,
  ...awtScrollPaneKinds,
  ...awtComponentKinds,
  ...awtFontKinds,
  ...guiElementKinds,
  ...guiScrollingKinds,
  lanternaScrollBar,
  ...dataKinds,
  ...serialKinds,
];
