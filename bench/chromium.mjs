import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

export function launchChromium() {
  const onPath = process.env.PATH.split(delimiter).flatMap((each) =>
    ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(each, name)),
  );
  const executablePath =
    process.env.SCROLLPROOF_CHROMIUM ?? onPath.find((file) => existsSync(file));
  return chromium.launch({ executablePath, args: ['--disable-quic', '--disable-gpu'] });
}
