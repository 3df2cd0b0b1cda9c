import type { Failure } from '../Result.js';

/** A law's message without the scenario's name for the object, which tells a reader of a page nothing. */
export function withoutObject({ kind, message }: Pick<Failure, 'kind' | 'message'>): string {
  return kind === 'law' ? message.replace(/^\w+: /, '') : message;
}
