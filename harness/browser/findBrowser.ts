import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { InputError } from '../base/errors/InputError.js';

import { findProgram, isFile } from '../base/files/findProgram.js';

export const BROWSERS = ['chromium', 'firefox'] as const;

export type BrowserName = (typeof BROWSERS)[number];

const KNOWN = {
  chromium: {
    variable: 'SCROLLPROOF_CHROMIUM',
    programs: [
      'chromium',
      'chromium-browser',
      'google-chrome',
      'google-chrome-stable',
      'chrome',
      'microsoft-edge',
      'microsoft-edge-stable',
    ],
    mac: ['Chromium', 'Google Chrome', 'Microsoft Edge'].map(
      (name) => `${name}.app/Contents/MacOS/${name}`,
    ),
    windows: [
      'Chromium/Application/chrome.exe',
      'Google/Chrome/Application/chrome.exe',
      'Microsoft/Edge/Application/msedge.exe',
    ],
    advice:
      'Chromium, Google Chrome or Edge, and none was found. Install one (Debian: "apt install chromium"; macOS: "brew install --cask google-chrome"; Windows: "winget install Google.Chrome")',
  },
  firefox: {
    variable: 'SCROLLPROOF_FIREFOX',
    programs: ['firefox', 'firefox-esr'],
    mac: ['Firefox.app/Contents/MacOS/firefox'],
    windows: ['Mozilla Firefox/firefox.exe'],
    advice:
      'Firefox, which was not found. Install it (Debian: "apt install firefox-esr"; macOS: "brew install --cask firefox"; Windows: "winget install Mozilla.Firefox")',
  },
} as const;

export interface Installed {
  readonly name: BrowserName;
  readonly program: string;
}

export function findBrowser(wanted?: BrowserName): Installed {
  return findBrowsers(wanted)[0];
}

/** The programs of the named browser, or else of the first that is installed. One may be a stub that does not start. */
export function findBrowsers(wanted?: BrowserName): [Installed, ...Installed[]] {
  for (const name of wanted ? [wanted] : BROWSERS) {
    const [first, ...others] = programsOf(name).map((program) => ({ name, program }));
    if (first) return [first, ...others];
  }
  const { advice, variable } = KNOWN[wanted ?? 'chromium'];
  throw new InputError(`this needs ${advice}, or set ${variable} to its program.`);
}

function programsOf(name: BrowserName): string[] {
  const { variable, programs, mac, windows } = KNOWN[name];
  const chosen = process.env[variable];
  if (chosen) {
    const found = isFile(chosen) ? resolve(chosen) : findProgram(chosen);
    if (found) return [found];
    throw new InputError(`${variable} names "${chosen}", which is not a program.`);
  }
  const { LOCALAPPDATA, PROGRAMFILES, 'PROGRAMFILES(X86)': programFiles32 } = process.env;
  const [folders, files] =
    process.platform === 'darwin'
      ? [['/Applications', join(homedir(), 'Applications')], mac]
      : [[LOCALAPPDATA, PROGRAMFILES, programFiles32], windows];
  return [
    ...programs.flatMap((program) => findProgram(program) ?? []),
    ...folders
      .flatMap((folder) => (folder ? files.map((file) => join(folder, file)) : []))
      .filter(isFile),
  ];
}
