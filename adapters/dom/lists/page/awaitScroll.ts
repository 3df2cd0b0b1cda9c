/**
 * The compositor scrolls for input, and tells the page some frames later. This waits until the
 * offset has stood still for `quiet` of the browser's frames, which the library does not see.
 */
export async function awaitScroll(name: string, quiet: number): Promise<void> {
  const shared = window.scrollproof;
  const scroller = shared.views.get(name)?.parts?.scroller;
  const look = (): string => `${scroller?.scrollLeft} ${scroller?.scrollTop}`;
  for (let still = 0, last = look(); still < quiet; last = look()) {
    await shared.nextFrame();
    still = look() === last ? still + 1 : 0;
  }
}
