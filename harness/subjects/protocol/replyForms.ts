import { Problem } from '../../base/errors/Problem.js';
import { listOf, record } from '../../base/values/compounds.js';
import {
  anything,
  count,
  matching,
  numberBetween,
  oneOf,
  string,
} from '../../base/values/scalars.js';
import { isMap } from '../../base/values/Value.js';
import { NO_NAMES, parseAs } from '../../base/values/ValueType.js';
import type { ValueType } from '../../base/values/ValueType.js';
import { STRENGTHS } from '../../scenario/Catalogue.js';
import type { KindTable } from '../../scenario/kinds/KindTable.js';
import { PROTOCOL_VERSION } from './messages.js';
import type { Reply, Request, SubjectInfo } from './messages.js';

const size = numberBetween(0, Number.MAX_SAFE_INTEGER);

export const infoForm = (kinds: KindTable): ValueType<SubjectInfo> =>
  record(
    {
      protocol: count,
      // As long as the name of an npm package may be.
      name: matching(
        'a name of up to 214 characters on one line, which starts with no space',
        /^(?!\s)\P{Cc}{1,214}$/u,
      ),
      version: string,
      kinds: listOf(kinds.constructibleName),
      capabilities: listOf(kinds.capabilityName),
      metrics: record(
        {},
        {
          unit: oneOf('unit', ['pixel', 'cell']),
          // Any more would let a subject excuse itself from the laws.
          tolerance: numberBetween(0, 1),
          minThumb: size,
          maxContent: size,
          minWidth: size,
          minHeight: size,
          minCoordinate: numberBetween(Number.MIN_SAFE_INTEGER, 0),
          border: size,
          barThickness: size,
          wheelUnits: size,
        },
      ),
    },
    { heldTo: oneOf('strength', STRENGTHS) },
  );

export const replyForm = record(
  {},
  {
    id: count,
    value: anything,
    threw: matching('the name of an error', /\S/),
    message: string,
    unsupported: string,
    error: string,
  },
);

/** Throws a `Problem`. */
export function checkReply(reply: unknown, request: Request): Reply {
  if (isEmptyMap(reply) && !needsValue(request)) return reply;
  replyForm.check(reply, NO_NAMES);
  const { value, threw, unsupported, error } = reply as Reply;
  const outcomes =
    Number(value !== undefined) +
    Number(threw !== undefined) +
    Number(unsupported !== undefined) +
    Number(error !== undefined);
  if (outcomes > 1)
    throw new Problem('a reply has only one of "value", "threw", "unsupported" and "error".');
  if (outcomes === 0 && needsValue(request)) throw new Problem('"value" is missing.');
  return reply as Reply;
}

function needsValue({ op }: Request): boolean {
  return op === 'get' || op === 'frame' || op === 'hello';
}

/** The reply to nearly all input. */
function isEmptyMap(reply: unknown): reply is Reply {
  if (!isMap(reply)) return false;
  for (const _ in reply) return false;
  return true;
}

export function checkInfo(value: unknown, kinds: KindTable): SubjectInfo {
  if (isMap(value) && typeof value.protocol === 'number' && value.protocol !== PROTOCOL_VERSION) {
    throw new Problem(
      `it speaks protocol ${value.protocol}, and this scrollproof speaks ${PROTOCOL_VERSION}.`,
    );
  }
  return parseAs(infoForm(kinds), value);
}
