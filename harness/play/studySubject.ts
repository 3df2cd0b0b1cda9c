import type { Subject } from '../subjects/Subject.js';
import type { Link } from './Link.js';
import type { Rules } from './Rules.js';
import type { StartWatcher, Study } from './Watcher.js';

const studied = new WeakMap<Subject, Map<string, Study>>();

/**
 * The watchers for a subject, by kind. Each of `kinds` is probed at first need. An adapter that
 * crashes under that errors one scenario, and is judged from then on by what had been learned.
 */
export async function studySubject(
  subject: Subject,
  link: Link,
  { studies }: Rules,
  kinds: readonly string[],
): Promise<Map<string, StartWatcher>> {
  const known = studied.get(subject) ?? new Map<string, Study>();
  studied.set(subject, known);
  const starters = new Map<string, StartWatcher>();
  for (const [kind, begin] of studies) {
    const study = known.get(kind) ?? begin();
    starters.set(kind, study.start);
    if (known.has(kind) || !kinds.includes(kind)) continue;
    known.set(kind, study);
    await study.probe(link);
  }
  return starters;
}
