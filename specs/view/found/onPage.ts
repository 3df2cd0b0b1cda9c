/**
 * A view *on a page* is taken as it is found: nobody chose its sizes, and the page around it has a
 * life of its own. Any other view stands in a rig, where a scenario makes it to order.
 */
export const ON_PAGE = 'as-found';

export function isOnPage(subject: { has(capability: typeof ON_PAGE): boolean }): boolean {
  return subject.has(ON_PAGE);
}
