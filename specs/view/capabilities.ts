import type { ProtocolCapability } from '../../harness/scenario/capabilities.js';
import type { SubjectInfo } from '../../harness/subjects/protocol/messages.js';

/** Whether the reference has each. docs/protocol.md says what they promise. */
export const VIEW_CAPABILITIES = {
  horizontal: true,
  vertical: true,
  clamping: true,
  proportional: true,
  overscroll: false,
  'auto-hide': true,
  content: true,
  presses: true,
  hover: true,
  changes: true,
  progress: true,
  nesting: true,
  reflow: true,
  'fractional-sizes': true,
  'bar-policy': true,
  'scroll-by': true,
  'scroll-to-end': true,
  'follow-end': true,
  pinning: true,
  'replace-content': true,
  moving: true,
  hiding: true,
  disabling: true,
  fling: true,
  reveal: true,
  'reveal-aligned': true,
  'reveal-nested': true,
  focus: true,
  'as-found': false,
  'wheel-only': false,
} as const;

export type ViewCapability = keyof typeof VIEW_CAPABILITIES | ProtocolCapability;

/** The requests that a subject need not have. */
export const CAPABILITY_OF_METHOD: ReadonlyMap<string, ViewCapability> = new Map([
  ['setContentAspect', 'reflow'],
  ['setBarPolicy', 'bar-policy'],
  ['scrollBy', 'scroll-by'],
  ['scrollToEnd', 'scroll-to-end'],
  ['followEnd', 'follow-end'],
  ['setPinned', 'pinning'],
  ['replaceContent', 'replace-content'],
  ['translate', 'moving'],
  ['setVisible', 'hiding'],
  ['setEnabled', 'disabling'],
  ['reveal', 'reveal'],
  ['focus', 'focus'],
  ['scaleWindow', 'as-found'],
]);

export function hasAnAxis({ capabilities }: SubjectInfo): boolean {
  return capabilities.includes('vertical') || capabilities.includes('horizontal');
}
