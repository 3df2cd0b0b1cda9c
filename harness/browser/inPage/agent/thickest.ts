/** Pixels. No scrollbar is thicker: the platforms' are 8 to 17, and a target for a finger 24. */
export const THICKEST = 32;
