/**
 * Chromium holds a frame that draws nothing new back for 1/60 s, also with its frame rate
 * unlimited. So each frame that is waited for changes a dot which is too faint to show.
 */
export function hurryFrames(): void {
  const dot = document.createElement('scrollproof-dot');
  dot.style.cssText = `position: fixed; left: 0; top: 0; width: 1px; height: 1px;
    background: rgb(255 255 255 / 1%); pointer-events: none; will-change: opacity`;
  let count = 0;
  window.scrollproof.hurry = () => {
    if (!dot.isConnected) document.documentElement.append(dot);
    dot.style.opacity = String(0.1 + (count++ % 10) / 200);
  };
}
