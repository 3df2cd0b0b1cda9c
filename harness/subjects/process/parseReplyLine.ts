import { parseJson } from '../../base/documents/parseJson.js';
import { InputError } from '../../base/errors/InputError.js';
import type { Reply, Request } from '../protocol/messages.js';
import { checkReply } from '../protocol/replyForms.js';
import { quote } from '../../base/values/showValue.js';
import { isMap } from '../../base/values/Value.js';
import { checkSaid, SubjectError } from '../Subject.js';

/** Gives a reply to this very request, or throws a `SubjectError`. */
export function parseReplyLine(line: string, id: number, request: Request): Reply {
  const bad = (cause: string): SubjectError =>
    new SubjectError(`bad reply to "${request.op}": ${cause}`);
  let reply: unknown;
  try {
    reply = parseJson(line, '').value;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const hint = /\b(NaN|Infinity)\b/.test(line)
      ? 'Send NaN and Infinity as strings.'
      : 'Logs belong on standard error.';
    throw bad(`${error.reason} The line was ${quote(line)}. ${hint}`);
  }
  if (!isMap(reply)) throw bad(`expected a JSON object, but found ${quote(reply)}.`);
  if (reply.id !== id) throw bad(`its id is ${quote(reply.id)}, and the request's was ${id}.`);
  return checkSaid(request.op, () => checkReply(reply, request));
}
