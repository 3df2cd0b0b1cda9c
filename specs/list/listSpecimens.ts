import { writtenSpecimens } from '../faults/writtenSpecimens.js';
import { DESIGNS, FAULTS } from './specimens/specimens.js';

export const listSpecimens = writtenSpecimens('list', FAULTS, DESIGNS);
