import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Browser, BrowserType } from 'playwright-core';
import type { Subject } from '../subjects/Subject.js';

/** This list takes the place of Playwright's own. */
const FEATURES_OFF = [
  'ThrottleMainFrameTo60Hz',
  'ThrottleRepeatedNoDamageFrames',
  'WaitForLateScrollEvents',
  // With it, a scroll can stop the frames for good.
  'RasterInducingScroll',
  // The browser's own toolbar would run frames too.
  'InitialWebUI',
  'WebUIReloadButton',
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  // A sideways turn that nothing uses would start a swipe to go back, which takes the later turns.
  'OverscrollHistoryNavigation',
  'TouchpadOverscrollHistoryNavigation',
  // These slow each load down, or change what is loaded.
  'RenderDocument',
  'PaintHolding',
  'HttpsUpgrades',
  'Translate',
  // And these have nothing to do with the page.
  'MediaRouter',
  'DialMediaRouteProvider',
  'OptimizationHints',
];

/** Frames follow each other at once. */
const FREE_FRAMES = [
  '--disable-frame-rate-limit',
  '--disable-gpu-vsync',
  `--disable-features=${FEATURES_OFF.join()}`,
  '--kiosk',
  // Keeps the bars with the compositor all the same, as they are by default.
  '--enable-prefer-compositing-to-lcd-text',
];

/** Frames wait for no deadline, which virtual time would miss. They then never pause. */
const NO_DEADLINES = '--run-all-compositor-stages-before-draw';

/**
 * Only the page's process has virtual time, and the browser's own would run empty frames as fast as
 * it can. So a shell adds the flag to that process alone. Chromium splits a prefix at every space.
 */
const PAGE_WITHOUT_DEADLINES =
  process.platform === 'linux'
    ? `--renderer-cmd-prefix=/bin/sh -c ${['exec', '"$0"', '"$@"', NO_DEADLINES].join('$IFS')}`
    : NO_DEADLINES;

/** It is driven through a pipe, and quits when that closes: also when this process is killed. */
export function launchBrowser(
  program: string,
  libraries: string,
  { hosts, stops }: Pick<Subject, 'hosts' | 'stops'>,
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
      ...FREE_FRAMES,
      ...(stops === 'browser' ? [PAGE_WITHOUT_DEADLINES] : []),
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
