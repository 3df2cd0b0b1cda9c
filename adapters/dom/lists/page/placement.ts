/** The list's name among the page's views. */
export const LIST = 'list';
/** How far the list is from the window's edges. */
export const MARGIN = 20;
