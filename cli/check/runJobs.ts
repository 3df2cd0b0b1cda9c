import { messageOf } from '../../harness/base/errors/messageOf.js';
import { orNothingAfter } from '../../harness/base/orNothingAfter.js';
import type { OwnDriver } from '../../harness/browser/Driver.js';
import { maskSecrets } from '../../harness/browser/maskSecrets.js';
import { openPage } from '../../harness/browser/openPage.js';
import type { OwnBrowser } from '../../harness/browser/OwnBrowser.js';
import { PageError } from '../../harness/browser/Tab.js';
import type { Tab } from '../../harness/browser/Tab.js';
import type { Deadlines } from '../../harness/subjects/Subject.js';
import { startBrowserFor } from '../../harness/subjects/web/openAreas.js';
import type { PageChoice } from '../../harness/subjects/web/openAreas.js';
import { checkPage, nothingChecked } from './checkPage.js';
import type { Checked, PageSettings } from './checkPage.js';
import type { Job } from './planJobs.js';
import { sideBySide } from './sideBySide.js';

export interface JobOutcome extends Checked {
  readonly job: Job;
  /** With its version. */
  readonly browser: string | undefined;
}

const CLOSE_TAB_MS = 5000;

/**
 * Each worker has a browser of its own, so that one page's load holds up no other's frames.
 * Once `stop` is aborted, each job that is not done ends with what it has, and says so.
 */
export function runJobs(
  jobs: readonly Job[],
  atOnce: number,
  settings: Omit<PageSettings, 'prefix'> & PageChoice,
  deadlines: Deadlines,
  stop: AbortSignal,
): Promise<JobOutcome[]> {
  const pages = jobs.map(({ page }) => page);
  return sideBySide<Job, JobOutcome>(jobs, atOnce, () => {
    let browser: OwnBrowser | undefined;
    stop.addEventListener('abort', () => browser?.kill());
    const play = async (job: Job, own: OwnBrowser): Promise<Checked> => {
      let driver: OwnDriver | undefined;
      let tab: Tab | undefined;
      const open = async (): Promise<Tab> => {
        driver = await own.newTab().catch((error: unknown) => {
          throw new PageError(`the browser opened no tab: ${messageOf(error)}`, {
            file: maskSecrets(job.page),
          });
        });
        return (tab = await openPage(driver, job.page, job.window, deadlines, settings));
      };
      const checked = await checkPage(open, { ...settings, prefix: job.prefix });
      await tab?.gate.forget();
      // The next page is let write as it loads, so this one must be gone by then.
      const closed = driver?.close().then(
        () => true,
        () => false,
      );
      if (!(await orNothingAfter(CLOSE_TAB_MS, Promise.resolve(closed))) || !own.isAlive()) {
        own.kill();
        await own.close();
        browser = undefined;
      }
      return checked;
    };
    return {
      async run(job) {
        const own = stop.aborted
          ? undefined
          : (browser ??= await startBrowserFor(pages, settings, deadlines));
        const checked = own && !stop.aborted ? await play(job, own) : undefined;
        const isCutShort = stop.aborted && checked?.unjudged.length !== 0;
        const stopped = `${maskSecrets(job.page)}: the run was stopped by ${String(stop.reason)} before this page was done, so the report is partial.`;
        return {
          ...(checked ?? nothingChecked()),
          ...(isCutShort && { unjudged: [stopped] }),
          job,
          browser: own && `${own.name} ${own.version}`,
        };
      },
      close: async () => browser?.close(),
    };
  });
}
