/** Whether the page is the one that was asked for, and has all of its content. */
import type { Arrival } from '../../Agent.js';
import { Clock } from '../Clock.js';
import { isShown, letsScroll, rangeOf, scrollerOf } from '../tree.js';
import { findAll } from './selectors.js';

/** What Vite, webpack, Parcel, Rsbuild, Next.js and Nuxt put over a page that does not build. */
const ERROR_OVERLAYS = [
  'vite-error-overlay',
  '#webpack-dev-server-client-overlay',
  'parcel-error-overlay',
  'rsbuild-error-overlay',
  'nextjs-portal >>> [data-nextjs-dialog]',
  'nuxt-error-overlay',
];
/** A longer time-out is taken for a toast's, or a poll's. */
const LONGEST_PUT_OFF_MS = 2500;
const MOST_STRIDES = 20;
const STRIDE_MS = 40;

let isPutOff: (() => boolean) | undefined;

export function describeArrival(): Arrival {
  return {
    href: location.href,
    asksForPassword: findAll('input[type=password]').some(isShown),
    errorOverlay: ERROR_OVERLAYS.find((each) => findAll(each).length > 0) ?? null,
  };
}

/** Only the time-outs of the first look count, since a page may set one after another for ever. */
export function isBusy(): boolean {
  isPutOff ??= Clock.of(window).watchTimeouts(LONGEST_PUT_OFF_MS);
  return isPutOff() || findAll('[aria-busy=true]').some((each) => each.checkVisibility());
}

export function isThere(selector: string): boolean | null {
  try {
    return findAll(selector).some((each) => each.checkVisibility());
  } catch {
    return null;
  }
}

/** Scrolls through the page and back, for what is mounted only when it comes into sight. Says whether it could. */
export async function stroll(): Promise<boolean> {
  const root = document.documentElement;
  if (!letsScroll(root, 'vertical') || rangeOf(root, 'vertical') < 1) return false;
  const scroller = scrollerOf(root);
  const [start, range] = [scroller.scrollTop, rangeOf(root, 'vertical')];
  const strides = Math.min(MOST_STRIDES, Math.ceil(range / innerHeight));
  const { realTimeout, realFrame } = Clock.of(window);
  const goTo = async (top: number): Promise<void> => {
    scroller.scrollTo({ top, behavior: 'instant' });
    await new Promise<void>((done) => realFrame(() => realTimeout(done, STRIDE_MS)));
  };
  for (let stride = 1; stride <= strides; stride++) await goTo((range * stride) / strides);
  await goTo(start);
  return true;
}
