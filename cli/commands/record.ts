import { basename } from 'node:path';
import { InputError } from '../../harness/base/errors/InputError.js';
import { messageOf } from '../../harness/base/errors/messageOf.js';
import { plainLine } from '../../harness/base/escape.js';
import { loadFunction } from '../../harness/base/files/loadFunction.js';
import { USUAL_WINDOW } from '../../harness/browser/geometry.js';
import { journalFileOf } from '../../harness/recording/Journal.js';
import { Recorder } from '../../harness/recording/Recorder.js';
import { scenarioFromData } from '../../harness/scenario/checkScenario.js';
import type { Header } from '../../harness/scenario/Scenario.js';
import { requireScenarioExtension } from '../../harness/scenario/writeScenario.js';
import { isPageAddress } from '../../harness/browser/pageAddress.js';
import { withSubject } from '../../specs/openSubject.js';
import { rules } from '../../specs/suite.js';
import { AS_FOUND } from '../../specs/view/found/pieces.js';
import { pageOptions } from '../check/pageOptions.js';
import { defineCommand } from '../Command.js';
import {
  configOption,
  deadlinesOf,
  filterOptions,
  goldenOptions,
  subjectOptions,
  wholeFlag,
} from '../options.js';
import { recordLive } from '../record/recordLive.js';
import { refuseToOverwrite } from '../refuseToOverwrite.js';
import { openGoldens } from '../run/openGoldens.js';
import { withConfig } from '../run/withConfig.js';
import { loadOne } from '../select.js';
import { terminal } from '../terminal.js';

type Script = (recorder: Recorder) => Promise<void>;

export default defineCommand({
  options: {
    out: {
      type: 'string',
      describe: 'The file to write: .yaml, .json, .jsonl or .sprec (default: recording.yaml)',
    },
    force: { type: 'boolean', describe: 'Replace that file if it exists' },
    ...subjectOptions,
    ...pageOptions,
    ...configOption,
    name: filterOptions.name,
    id: filterOptions.id,
    ...goldenOptions,
    port: { type: 'number', describe: 'The loopback port of the page (default: any free one)' },
    open: {
      type: 'boolean',
      describe:
        'Open the page in a browser (default on a terminal; --no-open only prints its address)',
    },
    headless: {
      type: 'boolean',
      describe: "No page: write down what each of the scene's own steps changes",
    },
    script: {
      type: 'string',
      describe: 'No page: a module whose default export drives a Recorder',
    },
    dragTolerance: {
      type: 'number',
      describe: 'With no page: check what a drag changed only to within this, for other toolkits',
    },
  },
  examples: [
    ['record scene.yaml --out session.yaml', 'Work the scene in a browser'],
    ['record http://localhost:5173 --select main', 'Work an area of a web page'],
    [
      'record gestures.yaml --headless --subject awt --out on-awt.yaml',
      'What real AWT does, as a scenario',
    ],
    ['record scene.yaml --script drive.ts --out session.yaml', 'Drive it from a program'],
  ],
  async run([sceneFile = ''], given) {
    const isPage = isPageAddress(sceneFile);
    const flags = withConfig(isPage ? { ...given, subject: sceneFile } : given, 'goldenDir');
    const file = flags.out ?? 'recording.yaml';
    requireScenarioExtension(file);
    refuseToOverwrite(file, flags.force);
    const scene = isPage
      ? scenarioFromData(
          {
            scrollproof: 1,
            name: sceneFile,
            screen: flags.page.window ?? USUAL_WINDOW,
            steps: AS_FOUND.slice(0, 1),
          },
          rules.catalogue,
        )
      : loadOne(sceneFile, flags);
    const { screen, metrics, name } = scene.header;
    const header: Header = {
      scrollproof: 1,
      name: `${name}, recorded as ${basename(file).replace(/\.\w+$/, '')}`,
      ...(screen && { screen }),
      ...(metrics && { metrics }),
    };
    const script =
      flags.script === undefined
        ? undefined
        : await loadFunction<Script>(flags.script, 'a function that takes a Recorder');
    const dragTolerance = wholeFlag('--drag-tolerance', flags.dragTolerance, 0);
    const port = wholeFlag('--port', flags.port, 0, 65_535) ?? 0;

    const stepCount = await withSubject(flags, deadlinesOf(flags), async (subject) => {
      if (!script && !flags.headless) {
        refuseToOverwrite(journalFileOf(file), flags.force);
        const goldens = openGoldens({
          ...flags,
          goldenDir: flags.goldenDir ?? 'golden',
          out: undefined,
          update: true,
        });
        return recordLive(
          { scene, header, file, subject, rules, goldens },
          port,
          flags.open ?? terminal.isInteractive,
        );
      }
      const recorder = await Recorder.open(subject, header, rules, { dragTolerance });
      for (const step of scene.steps) await recorder.step(step);
      try {
        await script?.(recorder);
      } catch (error) {
        throw new InputError(`${messageOf(error)}\nThe steps before that are saved in ${file}.`, {
          file: flags.script ?? '',
        });
      } finally {
        recorder.save(file);
      }
      return recorder.toScenario().steps.length;
    });
    terminal.line(plainLine(`Saved ${stepCount} steps to ${file}`));
    return 0;
  },
});
