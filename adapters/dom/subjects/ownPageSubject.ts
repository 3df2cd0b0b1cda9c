import { existsSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import type { Stage } from '../rig/Stage.js';
import { adoptElements, checkSelectors } from '../page/ownPage.js';
import { furnishContent, furnishHost, tellOfResize } from '../page/views.js';
import { AXES } from '../protocol.js';
import { inFile, readConfig } from './readConfig.js';
import { BROWSER_METRICS, HOVER_ROWS } from './Subject.js';
import type { Subject } from './Subject.js';

/** A page may build its elements after it has loaded. */
const APPEAR_MS = 5000;
const POLL_MS = 20;

/** The user's own page, as the file describes it. */
export function ownPageSubject(file: string): Subject {
  const config = readConfig(file);
  const { host, scroller, content, focus, capabilities } = config;
  const url = locate(config.page, file);

  const create = async (stage: Stage, name: string, sizes: number[]): Promise<void> => {
    await awaitSelectors(stage, { host, scroller, content, ...(focus && { focus }) });
    await stage.run(adoptElements, name, config);
    await stage.run(furnishHost, name, sizes);
    await stage.run(
      furnishContent,
      name,
      sizes.slice(2),
      capabilities.includes('hover') ? HOVER_ROWS : 0,
    );
    await stage.run(tellOfResize, name);
  };
  const blameFile = (error: unknown): never => {
    throw inFile(file, error);
  };

  return {
    name: config.name,
    version: config.version,
    capabilities,
    metrics: { ...BROWSER_METRICS, ...config.metrics },
    isBundled: false,
    stops: 'nothing',
    hosts: [url.hostname.replace(/[[\]]/g, ''), ...(config.allowHosts ?? [])].filter(Boolean),
    hasNativeBars: AXES.some((axis) => capabilities.includes(axis) && !config[axis]),
    open: (stage, screen) => stage.load(url.href, screen),
    create: (stage, name, sizes) => create(stage, name, sizes).catch(blameFile),
    async check(stage) {
      // A page may have no elements for a bar until there is something to scroll to.
      const bars = AXES.flatMap((axis) =>
        Object.entries(config[axis] ?? {}).map(([part, selector]) => [`${axis}.${part}`, selector]),
      );
      await stage
        .load(url.href, [320, 240])
        .then(() => create(stage, 'check', [200, 150, 600, 900]))
        .then(() => awaitSelectors(stage, Object.fromEntries(bars) as Record<string, string>))
        .catch(blameFile);
    },
  };
}

function locate(page: string, file: string): URL {
  if (/^(https?|file):\/\//i.test(page)) {
    if (URL.canParse(page)) return new URL(page);
    throw inFile(file, `"page" is "${page}", which is not a URL`);
  }
  const isWhole = existsSync(resolve(dirname(file), page));
  const [, name = page, query = ''] = (!isWhole && /^([^?#]*)(.*)$/s.exec(page)) || [];
  const path = resolve(dirname(file), name);
  if (statSync(path, { throwIfNoEntry: false })?.isFile())
    return new URL(query, pathToFileURL(path));
  throw inFile(file, `"page" is "${page}", but there is no file ${path}`);
}

async function awaitSelectors(stage: Stage, selectors: Record<string, string>): Promise<void> {
  const deadline = performance.now() + APPEAR_MS;
  for (;;) {
    const problems = await stage.run(checkSelectors, selectors);
    if (problems.length === 0) return;
    if (performance.now() > deadline) throw new Error(problems.join('; '));
    await sleep(POLL_MS);
  }
}
