import { join } from 'node:path';
import { parseYaml } from '../../harness/base/documents/parseYaml.js';
import { InputError } from '../../harness/base/errors/InputError.js';
import { portableName } from '../../harness/base/files/portableName.js';
import { writeAtomically } from '../../harness/base/files/writeAtomically.js';
import { playScenario } from '../../harness/play/playScenario.js';
import { peekFrame, sketchState } from '../../harness/play/replay/peekFrame.js';
import { findCauses } from '../../harness/play/results/findCauses.js';
import type { Cause } from '../../harness/play/results/findCauses.js';
import { stepsInWords } from '../../harness/report/handOn/stepsInWords.js';
import { toBugReport } from '../../harness/report/handOn/toBugReport.js';
import { ImagePool } from '../../harness/report/html/ImagePool.js';
import type { Scenario } from '../../harness/scenario/Scenario.js';
import type { Step } from '../../harness/scenario/Step.js';
import { withSubject } from '../../specs/openSubject.js';
import { KINDS } from '../../specs/profiles.js';
import { rules } from '../../specs/suite.js';
import { deadlinesOf } from '../options.js';
import type { ReportedRun } from './htmlReport.js';
import type { RunSettings } from './runOptions.js';

/** A Markdown file for each finding, with its pictures beside it. */
export async function writeFindings(
  folder: string,
  { report, settings }: ReportedRun,
  scenarios: readonly Scenario[],
): Promise<void> {
  const causes = findCauses(report.results).filter(
    ({ failure }) => failure.golden?.reason !== 'missing',
  );
  for (const [at, cause] of causes.entries()) {
    const { result, failure } = cause;
    const scenario = scenarios.find(
      ({ id, source }) => id === result.id && source.file === result.file,
    );
    const stem = portableName(`${at + 1}-${cause.clauses[0] ?? 'finding'}`);
    const pool = new ImagePool();
    const found: [string, number | undefined][] = [
      ['The page, with the fault marked', pool.addFile(result.area?.picture)],
      ['Expected', pool.addFile(failure.golden?.expected)],
      ['Actual', pool.addFile(failure.golden?.actual)],
      [
        'After the last step',
        scenario && settings && !failure.golden
          ? await pictureAt(failure.step, scenario, settings, pool)
          : undefined,
      ],
    ];
    const pictures = new Map<string, string>();
    for (const [caption, index] of found) {
      if (index === undefined) continue;
      const name = `${stem}${index > 0 ? `-${index + 1}` : ''}.png`;
      writeAtomically(join(folder, name), Buffer.from(pool.images[index] ?? '', 'base64'));
      pictures.set(caption, name);
    }
    const steps = stepsInWords(stepsOf(cause, scenario), KINDS);
    writeAtomically(join(folder, `${stem}.md`), toBugReport(cause, report, { steps, pictures }));
  }
  process.stderr.write(
    causes.length > 0
      ? `A report of each finding is in ${folder}\n`
      : 'There is no finding to report.\n',
  );
}

/** The report has them as they were played, in the subject's unit, if they are few. */
function stepsOf({ result, failure }: Cause, scenario: Scenario | undefined): Step[] {
  const read = (lines: readonly string[]): Step[] | undefined => {
    try {
      return lines.map((line) => parseYaml(line, result.file)[0]?.value as Step);
    } catch (error) {
      // A long step has been cut short.
      if (error instanceof InputError) return undefined;
      throw error;
    }
  };
  const played =
    result.steps && result.steps.length >= failure.step ? read(result.steps) : undefined;
  return (played ?? (scenario && [...scenario.steps]) ?? read([failure.stepText]) ?? []).slice(
    0,
    failure.step,
  );
}

function pictureAt(
  last: number,
  scenario: Scenario,
  settings: RunSettings,
  pool: ImagePool,
): Promise<number | undefined> {
  return withSubject(settings, deadlinesOf(settings), async (subject) => {
    let index: number | undefined;
    await playScenario(scenario, subject, {
      rules,
      async afterStep(session, _step, number) {
        // Each sketch uses up the breach before it.
        const sketch = sketchState(session);
        const image = number === last && (sketch ?? (await peekFrame(session)));
        if (image) index = pool.addImage(image);
        return number < last;
      },
    });
    return index;
  });
}
