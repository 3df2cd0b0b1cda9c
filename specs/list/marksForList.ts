import { parseAs } from '../../harness/base/values/ValueType.js';
import { sentenceOf } from '../../harness/base/wording.js';
import type { Failure } from '../../harness/play/Result.js';
import type { Mark } from '../../harness/browser/Agent.js';
import { SENTENCES } from './laws/sentences.js';
import { listState } from './listState.js';

/** The stretch of a list that a failure is about, to be outlined in a picture. */
export function marksForList({ kind, actual, code = '', values = {} }: Failure): Mark[] {
  if (kind !== 'law') return [];
  const { viewport, fault: { x, y, width, height } = viewport } = parseAs(listState, actual);
  return [
    { box: [x, y, width, height], label: sentenceOf({ code, values }, SENTENCES), isFault: true },
  ];
}
