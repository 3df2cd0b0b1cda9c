import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { writeAtomically } from '../../harness/base/files/writeAtomically.js';
import { playScenario } from '../../harness/play/playScenario.js';
import type { Failure } from '../../harness/play/Result.js';
import { stepsInWords } from '../../harness/report/handOn/stepsInWords.js';
import { scenarioFromData } from '../../harness/scenario/checkScenario.js';
import type { Scenario } from '../../harness/scenario/Scenario.js';
import { yamlPieces } from '../../harness/scenario/writeScenario.js';
import type { PageSubject } from '../../harness/subjects/web/PageSubject.js';
import { marksForList } from '../../specs/list/marksForList.js';
import { witnessOf } from '../../specs/page/witnessOf.js';
import { rules } from '../../specs/suite.js';
import { marksFor } from '../../specs/view/found/marksFor.js';
import { suspicionOf } from './weighSuspicions.js';
import type { Testimony } from './weighSuspicions.js';

const HELD_BACK = 'a request that was held back may be the cause; see --allow-request';

/** Rows that do not come, and errors. No answer of a server mends a scrollbar or a clipped end. */
function needsAnswers({ threw, clauses }: Failure): boolean {
  return threw !== undefined || /^(list\.|view\.no-blank)/.test(clauses[0] ?? '');
}

function digestOf(png: Uint8Array, text: string): string {
  return crc32(text, crc32(png)).toString(16).padStart(8, '0');
}

/** Plays a scenario as a person's acts until the suspected failure shows, and then keeps those steps and a picture. */
export async function playWitness(
  subject: PageSubject,
  scenario: Scenario,
  suspect: Failure,
  { folder, id }: { readonly folder: string; readonly id: string },
): Promise<Testimony> {
  const { area } = subject;
  const { selector } = area.candidate;
  const data = witnessOf(scenario, selector, area.window);
  const marks = scenario.kinds.includes('list') ? marksForList : marksFor;
  // What was suspected as minor may turn out worse.
  const isSuspect = (failure: Failure): boolean =>
    suspicionOf({ ...failure, minor: failure.minor ?? suspect.minor }) === suspicionOf(suspect);
  let png: Uint8Array | undefined;
  const unanswered = await area.tab.gate.countUnanswered();
  const { failures, reason, stoppedAt } = await playScenario(
    scenarioFromData(data, rules.catalogue, area.tab.address),
    subject,
    {
      rules,
      async afterStep(_session, _step, _number, soFar) {
        const failure = soFar.find(isSuspect);
        if (failure) png = await area.picture(marks(failure));
        return !failure;
      },
    },
  );
  const failure = failures.find(isSuspect);
  if (!failure || !png) return { failures, ...(stoppedAt && { obstacle: reason }) };
  if (needsAnswers(failure) && (await area.tab.gate.countUnanswered()) > unanswered)
    return { failures: failures.filter((each) => !needsAnswers(each)), obstacle: HELD_BACK };
  const { steps: all, ...header } = data;
  const steps = all.slice(0, failure.step);
  const text = [...yamlPieces(header, steps)].join('');
  // One scenario may show several faults, and an earlier report may point to an earlier picture.
  const stem = join(folder, `${id}.${suspect.code}.${digestOf(png, text)}`);
  const files = { picture: `${stem}.png`, witness: `${stem}.yaml` };
  writeAtomically(files.picture, png);
  writeAtomically(files.witness, text);
  const witness = stepsInWords(steps, rules.catalogue.kinds, selector);
  return { failures, shown: { failure: { ...failure, witness }, ...files } };
}
