import { openPage } from '../../harness/browser/openPage.js';
import type { OwnBrowser } from '../../harness/browser/OwnBrowser.js';
import type { Deadlines } from '../../harness/subjects/Subject.js';
import { startBrowserFor } from '../../harness/subjects/web/openAreas.js';
import type { PageChoice } from '../../harness/subjects/web/openAreas.js';
import { checkPage } from './checkPage.js';
import type { Checked, PageSettings } from './checkPage.js';
import type { Job } from './planJobs.js';
import { sideBySide } from './sideBySide.js';

export interface JobOutcome extends Checked {
  readonly job: Job;
  /** With its version. */
  readonly browser: string;
}

/** Each worker has a browser of its own, so that one page's load holds up no other's frames. */
export function runJobs(
  jobs: readonly Job[],
  atOnce: number,
  settings: PageSettings & PageChoice,
  deadlines: Deadlines,
): Promise<JobOutcome[]> {
  const pages = jobs.map(({ page }) => page);
  return sideBySide<Job, JobOutcome>(jobs, atOnce, () => {
    let browser: OwnBrowser | undefined;
    return {
      async run(job) {
        browser ??= await startBrowserFor(pages, settings, deadlines);
        const driver = await browser.newTab();
        try {
          const checked = await checkPage(
            () => openPage(driver, job.page, job.window, deadlines),
            settings,
          );
          return { ...checked, job, browser: driver.browser };
        } finally {
          // One that hangs may never close.
          void driver.close().catch(() => {});
        }
      },
      close: async () => browser?.close(),
    };
  });
}
