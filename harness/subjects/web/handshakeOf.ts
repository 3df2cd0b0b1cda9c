import { PROTOCOL_VERSION } from '../protocol/messages.js';
import type { SubjectInfo } from '../protocol/messages.js';
import type { Survey } from './Survey.js';

/** What an area offers, as an adapter would declare it. */
export function handshakeOf(name: string, survey: Survey): SubjectInfo {
  const { axes, byTransform, lacks, thumbs, nativeBars, isProportional, list } = survey;
  const hasPointer = !lacks.has('pointer');
  const offers = {
    wheel: !lacks.has('wheel'),
    'wheel-fractions': !lacks.has('wheel') && !byTransform,
    keys: !lacks.has('keys'),
    pointer: hasPointer,
    // The browser's own repeat goes by a clock that ticks cannot move.
    hold: hasPointer && thumbs.size > 0 && nativeBars.size === 0,
    // How long the browser makes its own thumb is not the page's doing. Firefox goes by the length of a page.
    proportional: isProportional && nativeBars.size === 0,
    'wheel-only': byTransform,
    moving: survey.canBeMoved,
    virtual: list?.isVirtual,
    pinned: list?.hasHeaders,
  };
  return {
    protocol: PROTOCOL_VERSION,
    name,
    version: `in ${survey.controls.tab.driver.browser}`,
    kinds: list ? ['view', 'list'] : ['view'],
    capabilities: [
      'as-found',
      'clamping',
      'fractional-sizes',
      'frames',
      ...axes,
      ...Object.entries(offers).flatMap(([each, isOffered]) => (isOffered ? [each] : [])),
    ],
    metrics: { unit: 'pixel', tolerance: 1 },
  };
}
