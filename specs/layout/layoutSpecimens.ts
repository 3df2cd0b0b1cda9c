import { writtenSpecimens } from '../faults/writtenSpecimens.js';

export const layoutSpecimens = writtenSpecimens('layout', [], []);
