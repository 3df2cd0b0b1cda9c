import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Browser, BrowserType } from 'playwright-core';
import type { Subject } from '../subjects/Subject.js';

/** Frames follow each other at once, and wait for no deadline that a stopped clock would miss. */
const FREE_FRAMES = [
  '--disable-frame-rate-limit',
  '--disable-gpu-vsync',
  '--run-all-compositor-stages-before-draw',
  `--disable-features=${[
    'ThrottleMainFrameTo60Hz',
    'ThrottleRepeatedNoDamageFrames',
    'WaitForLateScrollEvents',
    // With it, a scroll can stop the frames for good.
    'RasterInducingScroll',
    // The browser's own toolbar would run such frames too.
    'InitialWebUI',
    'WebUIReloadButton',
    'WebUIOmniboxPopup',
    'WebUIOmniboxAimPopup',
  ].join()}`,
  '--kiosk',
  // Keeps the bars with the compositor all the same, as they are by default.
  '--enable-prefer-compositing-to-lcd-text',
];

/** It is driven through a pipe, and quits when that closes: also when this process is killed. */
export function launchBrowser(
  program: string,
  libraries: string,
  { hosts, isBundled }: Pick<Subject, 'hosts' | 'isBundled'>,
): Promise<Browser> {
  const { chromium } = createRequire(join(libraries, 'package.json'))('playwright-core') as {
    chromium: BrowserType;
  };
  const rules = ['MAP * ~NOTFOUND', ...hosts.map((host) => `EXCLUDE ${host}`)];
  return chromium.launch({
    executablePath: program,
    ignoreDefaultArgs: ['--hide-scrollbars'],
    args: [
      '--disable-gpu',
      '--disable-smooth-scrolling',
      // On Windows a middle click would start a mode that outlasts its release.
      '--disable-blink-features=MiddleClickAutoscroll',
      ...(isBundled ? FREE_FRAMES : []),
      '--disable-quic',
      // Switching background networking off leaves some requests. These leave them nowhere to go.
      '--no-proxy-server',
      `--host-resolver-rules=${rules.join(', ')}`,
    ],
    handleSIGINT: false,
    handleSIGTERM: false,
    handleSIGHUP: false,
  });
}
