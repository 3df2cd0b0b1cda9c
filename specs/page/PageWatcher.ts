import type { Value } from '../../harness/base/values/Value.js';
import type { Study, Watcher } from '../../harness/play/Watcher.js';
import type {
  CallRequest,
  InputRequest,
  NewRequest,
  Reply,
} from '../../harness/subjects/protocol/messages.js';

/** What an act on the watched area comes to, in the terms of a view. */
const CALL_OF_ACT: Readonly<Record<string, string>> = {
  wheelToEnd: 'scrollTo',
  wheelBy: 'scrollTo',
  wheelToPercent: 'scrollTo',
  wheelToPixel: 'scrollTo',
  scrollAround: 'translate',
  resizeWindow: 'scaleWindow',
};

/** Tells the watchers of an area what a person's acts on the page have asked of it, so that the same laws judge them. */
class PageWatcher implements Watcher {
  private page: string | undefined;
  private area: string | undefined;

  has(): boolean {
    return false;
  }

  read(path: string): Value {
    throw new Error(`${path} is the subject's to answer`);
  }

  admit(): void {}

  async after(request: NewRequest | CallRequest | InputRequest): Promise<void> {
    if (request.op === 'new') this[request.kind === 'page' ? 'page' : 'area'] = request.as;
  }

  retell(request: CallRequest, { value }: Reply): CallRequest | undefined {
    const method = request.target === this.page ? CALL_OF_ACT[request.method] : undefined;
    // An act on another element has no arguments to give. To the area it is something that has happened elsewhere.
    return method && this.area && Array.isArray(value)
      ? { op: 'call', target: this.area, method, args: value as Value[] }
      : undefined;
  }
}

export function studyPage(): Study {
  return { probe: async () => {}, start: () => new PageWatcher() };
}
