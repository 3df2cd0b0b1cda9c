import { writtenSpecimens } from '../faults/writtenSpecimens.js';
import { DESIGNS, FAULTS } from './specimens/specimens.js';

export const layoutSpecimens = writtenSpecimens('layout', FAULTS, DESIGNS);
