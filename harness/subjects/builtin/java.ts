import { InputError } from '../../errors/InputError.js';
import type { Prepare } from './builtinSubjects.js';

export const prepare: Prepare = async (subject) => {
  throw new InputError(`the adapter for ${subject} is not written yet.`);
};
