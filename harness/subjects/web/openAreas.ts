import { USUAL_WINDOW } from '../../browser/geometry.js';
import { openPage } from '../../browser/openPage.js';
import type { PageOptions } from '../../browser/openPage.js';
import { urlOf } from '../../browser/pageAddress.js';
import type { Deadlines, Subject } from '../Subject.js';
import { AreaSubject } from './AreaSubject.js';
import { findAreas } from './findAreas.js';
import type { Search } from './findAreas.js';
import { OwnBrowser } from '../../browser/OwnBrowser.js';
import type { BrowserOptions } from '../../browser/OwnBrowser.js';
import { PageError } from '../../browser/Tab.js';
import { PageSubject } from './PageSubject.js';

export type PageChoice = Search &
  PageOptions &
  Pick<BrowserOptions, 'insecure' | 'browser' | 'headed' | 'window' | 'deviceScale'>;

export function startBrowserFor(
  addresses: readonly string[],
  choice: PageChoice,
  { startupMs }: Deadlines,
): Promise<OwnBrowser> {
  const opensFiles = addresses.map(urlOf).some((url) => url.startsWith('file:'));
  return OwnBrowser.start({ ...choice, opensFiles, startupMs });
}

/** Each readable area of a page in turn, in a browser that lasts as long as the loop over them. */
export async function* openAreas(
  address: string,
  choice: PageChoice,
  deadlines: Deadlines,
): AsyncGenerator<AreaSubject> {
  const browser = await startBrowserFor([address], choice, deadlines);
  try {
    const reasons: string[] = [];
    let count = 0;
    const tab = await openPage(
      await browser.newTab(),
      address,
      choice.window ?? USUAL_WINDOW,
      deadlines,
      choice,
    );
    for await (const area of findAreas(tab, choice)) {
      if (area instanceof AreaSubject) {
        count++;
        yield area;
      } else reasons.push(`${area.selector}: ${area.reason}`);
    }
    if (count === 0)
      throw new PageError(`no area can be read. ${reasons.join('; ')}.`, { file: tab.address });
  } finally {
    await browser.close();
  }
}

/** For a command that works on one subject. */
export async function openFirstArea(
  address: string,
  choice: PageChoice,
  deadlines: Deadlines,
): Promise<Subject> {
  const areas = openAreas(address, choice, deadlines);
  const page = new PageSubject((await areas.next()).value as AreaSubject);
  return {
    label: page.label,
    connect: () => page.connect(),
    send: (request) => page.send(request),
    takeStderr: () => '',
    async close() {
      await areas.return(undefined);
    },
  };
}
