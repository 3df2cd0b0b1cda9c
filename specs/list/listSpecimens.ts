import { writtenSpecimens } from '../faults/writtenSpecimens.js';

export const listSpecimens = writtenSpecimens('list', [], []);
