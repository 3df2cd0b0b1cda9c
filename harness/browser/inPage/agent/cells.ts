/** A grid that mounts its cells as they come into sight may forget those of one axis. */
import { endOf, isEmpty, overlap } from '../../boxes.js';
import type { Box } from '../../geometry.js';
import { ancestorsOf, elementAt, rectOf, styleOf } from '../tree.js';

/** Points along each side of the part that is looked at. */
const SAMPLES = 8;
/** Fewer do not make a pattern. */
const LEAST_LINES = 3;
const PICTURES = 'img, svg, canvas, video, iframe, input, textarea, button';

/** The right quarter of the lower half: the last to be mounted, and clear of frozen columns and headers. */
function farPartOf([x, y, width, height]: Box): Box {
  return [x + 0.75 * width, y + height / 2, width / 4, height / 2];
}

function hitsIn(viewport: Box): Element[] {
  const [x, y, width, height] = farPartOf(viewport);
  const shares = Array.from({ length: SAMPLES }, (_, at) => (at + 0.5) / SAMPLES);
  const hits = shares.flatMap((down) =>
    shares.flatMap((across) => elementAt([x + width * across, y + height * down]) ?? []),
  );
  return [...new Set(hits)];
}

/** The boxes with words that are small beside the viewport. */
function cellsAmong(hits: readonly Element[], viewport: Box): Box[] {
  return hits
    .filter(({ textContent }) => textContent.trim())
    .map(rectOf)
    .filter((box) => box[2] < viewport[2] / 2 && box[3] < viewport[3] / 2);
}

/** Cells in lines and columns fill the viewport up to its far side. */
export function isGrid(viewport: Box): boolean {
  const cells = cellsAmong(hitsIn(viewport), viewport);
  const columns = new Map<string, number>();
  const last = endOf(viewport, 'horizontal') - viewport[2] / SAMPLES;
  for (const cell of cells.filter((each) => endOf(each, 'horizontal') >= last)) {
    const key = `${Math.round(cell[0])} ${Math.round(cell[2])}`;
    columns.set(key, (columns.get(key) ?? 0) + 1);
  }
  return Math.max(0, ...columns.values()) >= LEAST_LINES;
}

/** Its far part shows no cell, not even an empty one, and no words, picture or pattern. */
export function isBlank(area: Element, viewport: Box): boolean {
  const hits = hitsIn(viewport);
  const part = farPartOf(viewport);
  const range = area.ownerDocument.createRange();
  const hasWordsThere = (element: Element): boolean =>
    [...element.childNodes].some((node) => {
      if (node.nodeType !== Node.TEXT_NODE || !node.textContent?.trim()) return false;
      range.selectNodeContents(node);
      const { x, y, width, height } = range.getBoundingClientRect();
      return !isEmpty(overlap([x, y, width, height], part));
    });
  const isBare = (hit: Element): boolean => {
    const line = [hit, ...ancestorsOf(hit)];
    return (
      line.includes(area) &&
      rectOf(hit)[2] >= viewport[2] / 2 &&
      !hit.matches(PICTURES) &&
      !hasWordsThere(hit) &&
      line.slice(0, line.indexOf(area)).every((each) => styleOf(each).backgroundImage === 'none') &&
      // What lets the pointer through is not hit.
      [...hit.children].every(
        (child) => styleOf(child).pointerEvents !== 'none' || isEmpty(overlap(rectOf(child), part)),
      )
    );
  };
  return hits.length > 0 && hits.every(isBare);
}
