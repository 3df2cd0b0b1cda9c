import { Adapter } from './Adapter.js';

import { measureTheme } from './native/measureTheme.js';
import { NativeBars } from './native/NativeBars.js';
import type { Request } from './protocol.js';
import { Mouse } from './rig/Mouse.js';
import type { Handle } from './rig/serve.js';
import { FIRST_SCREEN, Stage } from './rig/Stage.js';
import { Time } from './rig/Time.js';
import { librarySubject } from './subjects/librarySubject.js';
import { ownPageSubject } from './subjects/ownPageSubject.js';

interface Options {
  readonly libraries: string;
  readonly subject: string;
  readonly config: string | undefined;
}

/** Starts the browser, and measures what the handshake tells. */
export async function start({ libraries, config, ...options }: Options): Promise<Handle<Request>> {
  const subject = config ? ownPageSubject(config) : librarySubject(options.subject, libraries);
  const stage = await Stage.open({
    browser: options.subject === 'firefox' ? 'firefox' : 'chromium',
    hosts: subject.hosts,
    hasVirtualTime: subject.stops === 'browser',
  });
  const mouse = new Mouse(stage);
  await subject.check?.(stage);
  await stage.loadBlank();
  const time = await Time.of(stage, subject.stops, () => subject.hasNativeBars && mouse.isHeld());
  const theme = subject.hasNativeBars ? await measureTheme(stage, mouse, time) : null;
  const adapter = new Adapter(
    subject,
    stage,
    mouse,
    time,
    theme && new NativeBars(stage, time, theme),
  );
  const minThumb = subject.isBundled ? await measureMinThumb(adapter) : theme?.minThumb;
  const handshake = {
    protocol: 1,
    name: subject.name,
    version: subject.version ?? stage.version,
    kinds: ['view'],
    capabilities: subject.capabilities,
    metrics: { unit: 'pixel', minThumb, ...subject.metrics },
  };
  return async (request) => (request.op === 'hello' ? handshake : adapter.handle(request));
}

/** The browser documents no smallest thumb, so every bundled subject's is found in the same way. */
async function measureMinThumb(adapter: Adapter): Promise<number> {
  await adapter.handle({ op: 'reset', screen: FIRST_SCREEN });
  await adapter.handle({ op: 'new', kind: 'view', as: 'probe', args: [200, 200, 100, 100_000] });
  return Math.round((await adapter.stateOf('probe')).vertical?.thumb?.[3] ?? 0);
}
