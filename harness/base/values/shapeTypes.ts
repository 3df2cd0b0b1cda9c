import { tuple } from './compounds.js';
import { double, int } from './scalars.js';

export const point = tuple(['x', 'y'], double);
export const intPoint = tuple(['x', 'y'], int);
export const intSize = tuple(['width', 'height'], int);
export const rectangle = tuple(['x', 'y', 'width', 'height'], double);
export const insets = tuple(['top', 'left', 'bottom', 'right'], int);
