import type { Candidate } from '../../Agent.js';
import { LARGE_SHARE } from '../../Agent.js';
import { selectorApart, splitSelector } from '../../axisApart.js';
import { endOf, isEmpty, lengthOf, startOf } from '../../boxes.js';
import type { Axis } from '../../geometry.js';
import { AXES } from '../../geometry.js';
import { axisOfBar, barsApartOf, viewOfBar } from './barsApart.js';
import { viewOfTrack } from './paintedViews.js';
import { findAll, selectorOf } from './selectors.js';
import { inkOf, sightOf } from './sight.js';
import {
  allRoots,
  ancestorsOf,
  childrenOf,
  isRootElement,
  isShown,
  letsScroll,
  overflowOf,
  rangeOf,
  rectOf,
  styleOf,
} from '../tree.js';

/** Pixels. Less is a rounding error, or an ellipsis. */
const LEAST_RANGE = 2;
const LEAST_SIDE = 16;
/** An area that a script scrolls shows at least this much, and hides as much. */
export const LEAST_SCRIPTED = 48;
/** Each costs a few turns of the wheel. */
const MOST_SCRIPTED = 12;

/** The axes on which it has something to scroll to, or would have if nothing cut it off. */
export function axesOf(element: HTMLElement): Axis[] {
  const bars = barsApartOf(element);
  return AXES.filter(
    (axis) =>
      axis in bars ||
      (letsScroll(element, axis) &&
        (rangeOf(element, axis) >= LEAST_RANGE || isCutOff(element, axis))),
  );
}

/** It has grown with its content, as a flex item without `min-height: 0` does. */
function isCutOff(element: HTMLElement, axis: Axis): boolean {
  if (isRootElement(element)) return false;
  const box = rectOf(element);
  const sight = sightOf(element, box);
  if (lengthOf(box, axis) - lengthOf(sight, axis) < LEAST_RANGE) return false;
  // A slide that is half way into a carousel is cut off on purpose.
  if (
    ancestorsOf(element).some((each) => styleOf(each).transform !== 'none') &&
    axis === 'horizontal'
  )
    return false;
  const ink = inkOf(element, null);
  return (
    ink !== null &&
    (endOf(ink, axis) > endOf(sight, axis) || startOf(ink, axis) < startOf(sight, axis))
  );
}

/** The axes on which it hides some of its content, which a script may bring into sight. */
export function hiddenAxesOf(element: HTMLElement): Axis[] {
  const box = rectOf(element);
  return AXES.filter(
    (axis) =>
      /hidden|clip/.test(overflowOf(element, axis)) &&
      lengthOf(box, axis) >= LEAST_SCRIPTED &&
      (rangeOf(element, axis) >= LEAST_SCRIPTED ||
        childrenOf(element).some(
          (child) => lengthOf(rectOf(child), axis) >= lengthOf(box, axis) + LEAST_SCRIPTED,
        )),
  );
}

function isInSight(element: HTMLElement): boolean {
  const sight = sightOf(element, rectOf(element));
  return (
    (isRootElement(element) || isShown(element)) &&
    !isEmpty(sight) &&
    Math.min(sight[2], sight[3]) >= LEAST_SIDE
  );
}

function roomOf(element: HTMLElement): number {
  const [, , width, height] = sightOf(element, rectOf(element));
  return Math.round(Math.min(width, innerWidth) * Math.min(height, innerHeight));
}

/** A selected element stands for itself if it scrolls, and else for the outermost areas in it. */
export function findCandidates(
  select: readonly string[],
  ignore: readonly string[],
): Candidate[] | string {
  const matches = new Map<string, HTMLElement[]>();
  for (const selector of [...select, ...ignore]) {
    try {
      matches.set(selector, findAll(splitSelector(selector).css));
    } catch {
      return `"${selector}" is not a CSS selector`;
    }
  }
  const unmatched = select.find((selector) => matches.get(selector)?.length === 0);
  if (unmatched !== undefined) return `no element matches "${unmatched}"`;
  const wholeMatches = (selector: string): HTMLElement[] =>
    splitSelector(selector).apart ? [] : (matches.get(selector) ?? []);
  const ignored = ignore.flatMap(wholeMatches);
  const elements = allRoots().flatMap((root) => [...root.querySelectorAll<HTMLElement>('*')]);
  const withTrack = new Set(elements.flatMap((each) => viewOfTrack(each) ?? []));
  const all = elements
    .filter(
      (element) =>
        (isRootElement(element) ||
          element.localName === 'textarea' ||
          withTrack.has(element) ||
          styleOf(element).overflow !== 'visible') &&
        element.localName !== 'select',
    )
    .filter(
      (element) =>
        !ignored.some(
          (each) =>
            each === element || (!isRootElement(each) && ancestorsOf(element).includes(each)),
        ),
    )
    .filter((element) => 'offsetWidth' in element && isInSight(element));
  const isOnlyBar = (element: HTMLElement): boolean => {
    const axis = axisOfBar(element);
    return axis !== undefined && viewOfBar(element, axis) !== undefined;
  };
  const native = all.filter((element) => axesOf(element).length > 0 && !isOnlyBar(element));
  const scripted = all.filter(
    (element) =>
      !native.includes(element) &&
      (hiddenAxesOf(element).length > 0 ||
        (withTrack.has(element) && !native.some((inner) => element.contains(inner)))) &&
      !ancestorsOf(element).some(
        (outer) => native.includes(outer) && Object.keys(barsApartOf(outer)).length > 0,
      ) &&
      // What merely frames a scroller would be credited with its scrolling.
      !native.some(
        (inner) => ancestorsOf(inner).includes(element) && rectOf(inner)[3] >= rectOf(element)[3],
      ),
  );
  const areas = [...native, ...scripted];
  const within = (chosen: HTMLElement): HTMLElement[] => {
    if (
      native.includes(chosen) ||
      (chosen === chosen.ownerDocument.body &&
        native.includes(chosen.ownerDocument.documentElement))
    )
      return [native.includes(chosen) ? chosen : chosen.ownerDocument.documentElement];
    const inner = areas.filter((area) => area === chosen || ancestorsOf(area).includes(chosen));
    return inner.filter(
      (area) => !ancestorsOf(area).some((outer) => inner.includes(outer) && native.includes(outer)),
    );
  };
  const bySize = scripted.toSorted((a, b) => roomOf(b) - roomOf(a));
  const pastLimit = (select.length > 0 ? [] : bySize.slice(MOST_SCRIPTED)).filter(
    (each) => roomOf(each) < LARGE_SHARE * innerWidth * innerHeight,
  );
  const wanted =
    select.length > 0
      ? new Set(select.flatMap(wholeMatches).flatMap(within))
      : [...native, ...bySize];
  const apartOf = (selector: string): string[] => {
    const { apart } = splitSelector(selector);
    return apart
      ? (matches.get(selector) ?? []).map((each) => selectorApart(selectorOf(each), apart))
      : [];
  };
  const axesApart = select
    .flatMap(apartOf)
    .filter((each) => !ignore.flatMap(apartOf).includes(each));
  return [
    ...[...wanted].map((each) => ({
      selector: selectorOf(each),
      isNative: native.includes(each),
      room: roomOf(each),
      isPastLimit: pastLimit.includes(each),
    })),
    ...axesApart.map((selector) => ({ selector, isNative: false, room: 0 })),
  ];
}
