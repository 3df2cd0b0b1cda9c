import { sayingsOf } from '../base/wording.js';

/** How each failure that is no law's is told. A sentence may be reworded; its code and the names of its values may not. */
export const SENTENCES = {
  'wrong-value': '{path} has the wrong value',
  'wrong-return': '{callee} returned the wrong value',
  'no-policy-holds': 'it follows none of the permitted policies: {unmet}',
  threw: '{request} threw an error that no step expects: {error}',
  'step-threw': 'the step threw {error}',
  'wrong-error': '{callee} should throw {due}, but threw {@thrown:error}',
  '@thrown': '{error}',
  '@thrown.none': 'nothing',
  'wrong-error-message': 'the message of {error} lacks a piece',
  'bad-argument': 'argument {position}: {reason}',
  'part-has-no-area': 'the pointer cannot go to {part}: it has no area',
  unreadable: '{path} cannot be read: {reason}',
  'tree-unread':
    '{path} cannot be read: the engine threw, or the tree has more than {most} boxes and needs a tick first',
  'input-not-passed-on': 'the input scrolled nothing: does it reach the library?',
  'request-not-passed-on': 'the rows are as in a new list: does the request reach the library?',
  'edit-not-passed-on': '{method} changes no box: does it reach the engine?',
} as const;

export const said = sayingsOf<typeof SENTENCES>();
