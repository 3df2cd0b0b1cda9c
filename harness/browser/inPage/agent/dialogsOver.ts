import { ancestorsOf, elementAt, isRootElement, rectOf, styleOf } from '../tree.js';
import type { Undo } from '../Undo.js';
import { alphaOf, isOpaque } from './isOpaque.js';

const DIALOG = 'dialog[open], [role=dialog], [role=alertdialog], [aria-modal=true]';

/** A dimmed layer over the whole window, with a dialog or a button in it or beside it. */
function isBackdrop(layer: HTMLElement): boolean {
  const [, , width, height] = rectOf(layer);
  const { position, backgroundColor } = styleOf(layer);
  const { clientWidth, clientHeight } = document.documentElement;
  return (
    position === 'fixed' &&
    width >= Math.min(clientWidth, innerWidth) - 1 &&
    height >= Math.min(clientHeight, innerHeight) - 1 &&
    alphaOf(backgroundColor) > 0 &&
    !isOpaque(layer) &&
    [layer, layer.nextElementSibling].some(
      (each) => each?.matches(DIALOG) || each?.querySelector(`${DIALOG}, button`),
    )
  );
}

/** Hides a dialog that lies over the area, such as a request for consent, without answering it. */
export function setDialogAside(area: HTMLElement, undo: Undo): void {
  const around: Element[] = [area, ...ancestorsOf(area)];
  const isOfArea = (each: Element): boolean =>
    around.includes(each) || (!isRootElement(area) && area.contains(each));
  // A dialog is in the middle, so a corner shows what is behind it.
  const hit = elementAt([2, 2]);
  const line = (hit ? [hit, ...ancestorsOf(hit)] : []).filter((each) => !isOfArea(each));
  const backdrop = (line as HTMLElement[]).find(isBackdrop);
  if (!backdrop) return;
  const beside = backdrop.nextElementSibling as HTMLElement | null;
  const isOwnDialog = beside && (beside.matches(DIALOG) || styleOf(beside).position === 'fixed');
  // The area may be in the dialog.
  if (isOwnDialog && around.includes(beside)) return;
  const frame = (line as HTMLElement[]).findLast((each) => styleOf(each).position === 'fixed');
  for (const layer of [frame ?? backdrop, ...(isOwnDialog ? [beside] : [])])
    undo.style(layer, { display: 'none' });
}
