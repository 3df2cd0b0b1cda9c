import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Browser, BrowserType } from 'playwright-core';

/** It is driven through a pipe, and quits when that closes: also when this process is killed. */
export function launchBrowser(
  program: string,
  libraries: string,
  hosts: readonly string[],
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
