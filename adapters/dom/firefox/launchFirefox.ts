import type { Browser } from 'puppeteer-core';

const PREFERENCES = {
  'general.smoothScroll': false,
  'general.autoScroll': false,
  'layout.frame_rate': 250,
  'middlemouse.paste': false,
  // Input enters where a real mouse's does. Sent straight to the page, a drag takes another path, with faults of its own.
  'remote.events.async.mouse.enabled': true,
  'remote.events.async.wheel.enabled': true,
  // A turn goes to what is under the pointer, however soon it follows another.
  'mousewheel.transaction.timeout': 0,
  // Overlay bars fade, and take no room by which they could be found.
  'widget.gtk.overlay-scrollbars.enabled': false,
  'ui.useOverlayScrollbars': 0,
  'ui.systemUsesDarkTheme': 0,
  // Its background requests have nowhere to go.
  'network.proxy.type': 0,
  'network.dns.disabled': true,
};

/** Puppeteer ends it when this process exits. */
export async function launchFirefox(program: string): Promise<Browser> {
  const { launch } = await import('puppeteer-core');
  return launch({
    browser: 'firefox',
    executablePath: program,
    extraPrefsFirefox: PREFERENCES,
    defaultViewport: null,
    // The harness keeps the deadlines.
    timeout: 0,
    networkEnabled: false,
    handleSIGINT: false,
    handleSIGTERM: false,
    handleSIGHUP: false,
  });
}
