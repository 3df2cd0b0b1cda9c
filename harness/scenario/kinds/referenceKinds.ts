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
import { viewKinds } from '../../../specs/view/kinds.js';

/** The one table of kinds. Checking, the schema, the manual and the reference all come from it. */
export const KINDS: ReadonlyMap<string, Kind> = new Map(
  [
    ...viewKinds,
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
  ].map((kind) => [kind.name, kind]),
);

/** The kinds that `new` can make. */
export const CONSTRUCTIBLE = [...KINDS.values()]
  .filter((kind) => kind.construct)
  .map((kind) => kind.name);

export function kindNamed(name: string): Kind {
  const kind = KINDS.get(name);
  if (!kind) throw new Error(`the table of kinds has no ${name}`);
  return kind;
}
