import type { Axis, Rectangle } from '../../../core/shapes.js';
import { coordinate, extent, slice } from '../../../core/shapes.js';
import type { ViewState } from '../../../core/view/View.js';
import { parseAs } from '../../../harness/base/values/ValueType.js';
import { sentenceOf } from '../../../harness/base/wording.js';
import type { Failure } from '../../../harness/play/Result.js';
import type { Mark } from '../../../harness/browser/Agent.js';
import { readAxis } from '../AxisReading.js';
import { SENTENCES } from '../laws/sentences.js';
import { viewState } from '../viewState.js';

const EDGE = 6;

/** The part that a failure is about, to be outlined in a picture. */
export function marksFor({
  kind,
  actual,
  clauses: [clause = ''],
  code = '',
  values = {},
}: Failure): Mark[] {
  if (kind !== 'law') return [];
  const state: ViewState = parseAs(viewState, actual);
  const axis: Axis = values.axis === 'horizontal' ? 'X' : 'Y';
  const mark = ({ x, y, width, height }: Rectangle, label: string, isFault: boolean): Mark => ({
    box: [x, y, width, height],
    label,
    isFault,
  });
  const label = sentenceOf({ code, values }, SENTENCES);
  const { thumb, track } = readAxis(state, axis);
  const { sight, ink } = state;
  if (clause === 'view.content-reachable' && sight && ink) {
    const isAtStart = values.end === 'start' && coordinate(ink, axis) < coordinate(sight, axis);
    return [
      mark(slice(sight, axis, isAtStart ? 0 : extent(sight, axis) - EDGE, EDGE), label, true),
    ];
  }
  const isOfBar = /thumb|drag|grab|track|bar|hold|arrows/.test(clause);
  if (!isOfBar || !track) return [mark(state.viewport, label, true)];
  return thumb ? [mark(track, '', false), mark(thumb, label, true)] : [mark(track, label, true)];
}
