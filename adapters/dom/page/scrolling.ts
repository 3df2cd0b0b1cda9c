/** From now on `isScrolling` tells whether the browser has begun a scroll that it has not ended. */
export function watchScrolling(): void {
  const shared = window.scrollproof;
  if (shared.isScrolling === undefined) {
    window.addEventListener('scroll', () => (shared.isScrolling = true), true);
    window.addEventListener('scrollend', () => (shared.isScrolling = false), true);
  }
  shared.isScrolling = false;
}

export function isScrolling(): boolean {
  return window.scrollproof.isScrolling === true;
}
