import { spawnSync } from 'node:child_process';
import type * as Puppeteer from 'puppeteer-core';
import { InputError } from '../base/errors/InputError.js';
import { messageOf } from '../base/errors/messageOf.js';
import { requireLazily } from '../base/files/requireLazily.js';
import { findBrowsers } from './findBrowser.js';
import type { BrowserName, Installed } from './findBrowser.js';
import type { Pair } from './geometry.js';
import { USUAL_WINDOW } from './geometry.js';

const puppeteer = requireLazily<typeof Puppeteer>('puppeteer-core');

export interface LaunchOptions {
  readonly browser?: BrowserName | undefined;
  readonly headed?: boolean | undefined;
  readonly window?: Pair | undefined;
  /** It accepts any certificate. */
  readonly insecure?: boolean | undefined;
  /** A page that is a file may then load the files beside it. */
  readonly opensFiles?: boolean;
  /** The only hosts that it may reach. Without this, any. Firefox then reaches none by name. */
  readonly hosts?: readonly string[];
  /** For a blank page of ours that will be given virtual time. */
  readonly hasVirtualTime?: boolean;
  /** 0 where the caller keeps the deadline. */
  readonly startupMs: number;
}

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
  // A sideways turn that nothing uses would start a swipe to go back.
  'OverscrollHistoryNavigation',
  'TouchpadOverscrollHistoryNavigation',
  'OverlayScrollbar',
  'FluentOverlayScrollbar',
  // These slow each load down, or change what is loaded.
  'RenderDocument',
  'PaintHolding',
  'HttpsUpgrades',
];

const CHROMIUM_FLAGS = [
  '--disable-smooth-scrolling',
  // On Windows a middle click would start a mode that outlasts its release.
  '--disable-blink-features=MiddleClickAutoscroll',
  `--disable-features=${FEATURES_OFF.join()}`,
  '--disable-quic',
  '--disable-component-update',
];

const FREE_FRAMES = [
  '--disable-gpu',
  '--disable-frame-rate-limit',
  '--disable-gpu-vsync',
  '--kiosk',
  // Keeps the bars with the compositor all the same, as they are by default.
  '--enable-prefer-compositing-to-lcd-text',
];

/** Frames wait for no deadline, which virtual time would miss. They then never pause. */
const NO_DEADLINES = '--run-all-compositor-stages-before-draw';

/**
 * Only the page's process has virtual time, and the browser's own would run empty frames as fast as
 * it can. So a shell adds the flag to that process alone, which the sandbox would not allow.
 * Chromium splits a prefix at every space.
 */
const FOR_VIRTUAL_TIME =
  process.platform === 'linux'
    ? [
        `--renderer-cmd-prefix=/bin/sh -c ${['exec', '"$0"', '"$@"', NO_DEADLINES].join('$IFS')}`,
        '--no-sandbox',
      ]
    : [NO_DEADLINES];

/** Switching background networking off leaves some requests. These leave them nowhere to go. */
function onlyTo(hosts: readonly string[]): string[] {
  const rules = ['MAP * ~NOTFOUND', ...hosts.map((host) => `EXCLUDE ${host}`)];
  return ['--no-proxy-server', `--host-resolver-rules=${rules.join(', ')}`];
}

const FIREFOX_OFFLINE = { 'network.proxy.type': 0, 'network.dns.disabled': true };

const FIREFOX_PREFERENCES = {
  'general.smoothScroll': false,
  'general.autoScroll': false,
  'layout.frame_rate': 250,
  'middlemouse.paste': false,
  // Input enters where a real mouse's does. Sent straight to the page, a drag takes another path, with faults of its own.
  'remote.events.async.mouse.enabled': true,
  'remote.events.async.wheel.enabled': true,
  // A turn goes to what is under the pointer, and not to what took the turn before it.
  'mousewheel.transaction.timeout': 0,
  // Overlay bars fade, and take no room by which they could be found.
  'widget.gtk.overlay-scrollbars.enabled': false,
  'ui.useOverlayScrollbars': 0,
  'ui.systemUsesDarkTheme': 0,
};

/** Pixels, for toolbars and frames. */
const AROUND_PAGE = 200;

/** A page may be larger than Firefox's own window, and its bars take no press outside that. */
function roomInFirefox({ window = USUAL_WINDOW }: LaunchOptions): Puppeteer.LaunchOptions {
  const [width = '', height = ''] = window.map((length) => String(length + AROUND_PAGE));
  return {
    args: ['--width', width, '--height', height],
    env: { ...process.env, MOZ_HEADLESS_WIDTH: width, MOZ_HEADLESS_HEIGHT: height },
  };
}

interface Launched {
  readonly name: BrowserName;
  readonly browser: Puppeteer.Browser;
}

export async function launchBrowser(options: LaunchOptions): Promise<Launched> {
  const complaints: string[] = [];
  for (const installed of findBrowsers(options.browser)) {
    const { program } = installed;
    const limit = new AbortController();
    const { startupMs } = options;
    // Over a pipe, Puppeteer keeps no deadline of its own.
    const timer = startupMs > 0 ? setTimeout(() => limit.abort(), startupMs) : undefined;
    try {
      return await launchProgram(installed, options, limit.signal);
    } catch (error) {
      if (limit.signal.aborted)
        throw new InputError(
          `${program} did not start within ${startupMs / 1000} s (--startup-timeout).`,
        );
      complaints.push(
        `${program} did not start: ${ownComplaint(program) ?? messageOf(error).split('\n')[0]}`,
      );
    } finally {
      clearTimeout(timer);
    }
  }
  const hint = options.headed && process.platform === 'linux' ? ['--headed needs a display.'] : [];
  throw new InputError([...complaints, ...hint].join('\n'));
}

/** Puppeteer drops what a program says as it fails. */
function ownComplaint(program: string): string | undefined {
  if (process.platform === 'win32') return undefined;
  const { status, stderr, stdout } = spawnSync(program, ['--version'], {
    encoding: 'utf8',
    timeout: 5000,
  });
  return (status && `${stderr} ${stdout}`.trim().replace(/\s+/g, ' ').slice(0, 300)) || undefined;
}

/** The sandbox is on, unless this machine cannot run it. */
async function launchProgram(
  { name, program }: Installed,
  options: LaunchOptions,
  signal: AbortSignal,
): Promise<Launched> {
  const launch = (args: string[]): Promise<Puppeteer.Browser> =>
    puppeteer().launch({
      executablePath: program,
      headless: !options.headed,
      defaultViewport: null,
      timeout: 0,
      signal,
      acceptInsecureCerts: options.insecure === true,
      handleSIGINT: false,
      handleSIGTERM: false,
      handleSIGHUP: false,
      ...(name === 'firefox'
        ? {
            browser: 'firefox',
            extraPrefsFirefox: { ...FIREFOX_PREFERENCES, ...(options.hosts && FIREFOX_OFFLINE) },
            networkEnabled: !options.hosts,
            ...roomInFirefox(options),
          }
        : // Through a pipe it quits with this process, also when that is killed.
          { pipe: true, ignoreDefaultArgs: ['--hide-scrollbars'], args }),
    });
  const flags = [
    ...CHROMIUM_FLAGS,
    ...(options.headed ? [] : FREE_FRAMES),
    ...(options.opensFiles ? ['--allow-file-access-from-files'] : []),
    ...(options.hosts ? onlyTo(options.hosts) : []),
    ...(options.hasVirtualTime ? FOR_VIRTUAL_TIME : []),
  ];
  const unsandboxed = (): Promise<Puppeteer.Browser> => launch([...flags, '--no-sandbox']);
  if (process.getuid?.() === 0) return { name, browser: await unsandboxed() };
  const browser = await launch(flags).catch(async (error: unknown) => {
    if (name === 'firefox' || process.platform !== 'linux' || signal.aborted) throw error;
    const second = await unsandboxed();
    process.stderr.write("The browser's sandbox cannot run on this machine, so it is off.\n");
    return second;
  });
  return { name, browser };
}
