// Each stores `golden`, and gives a function that checks `frame` against it `count` times and
// resolves to the milliseconds that one check took. A wrong verdict, or a missing diff, throws.
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { run } from '../dist/index.js';
import { toMatchGolden } from '../dist/jest.cjs';
import { pictureSubject } from './pictureSubject.mjs';

function verify({ isChanged }, passed, diff) {
  if (passed === isChanged || (isChanged && !existsSync(diff)))
    throw new Error(`a picture that is ${isChanged ? 'changed' : 'unchanged'} was misjudged`);
  if (isChanged) rmSync(diff);
}

async function timeEach(trial, check) {
  let ms = 0;
  for (let n = 0; n < trial.count; n++) {
    // As between two tests: the canvas frees its buffers only now.
    await setImmediate();
    const started = performance.now();
    const { passed, diff } = await check();
    ms += performance.now() - started;
    verify(trial, passed, diff);
  }
  return ms / trial.count;
}

export function inMatcher(trial, folder) {
  const match = (picture, mode) =>
    toMatchGolden.call(
      {
        testPath: join(folder, 'a.test.js'),
        currentTestName: 'page',
        snapshotState: { _updateSnapshot: mode, added: 0, matched: 0, unmatched: 0, updated: 0 },
      },
      picture,
    );
  match(trial.golden, 'new');
  return () =>
    timeEach(trial, () => {
      const { pass, message } = match(trial.frame, 'none');
      return { passed: pass, diff: /diff: (.*)/.exec(message())?.[1] };
    });
}

export function fromModule(trial, folder) {
  return asFrames(trial, folder, (picture, timeFile) => ({
    subject: pictureSubject(picture, timeFile),
  }));
}

export function fromAdapter(trial, folder) {
  const [program, png] = [join(import.meta.dirname, 'pictureSubject.mjs'), join(folder, 'a.png')];
  return asFrames(trial, folder, (picture, timeFile) => {
    writeFileSync(png, picture);
    return {
      adapter: [process.execPath, program, png, timeFile].map((word) => `"${word}"`).join(' '),
    };
  });
}

async function asFrames(trial, folder, subjectFor) {
  const [file, timeFile] = [join(folder, 'a.json'), join(folder, 'ms')];
  const frames = Array.from({ length: trial.count }, (_, n) => ({ frame: `f${n}` }));
  const steps = [{ new: 'awt.scrollbar', as: 'bar' }, ...frames, { tick: 1 }];
  writeFileSync(file, JSON.stringify({ scrollproof: 1, name: 'Page', steps }));
  const play = (picture, update) =>
    run({
      paths: [file],
      goldenDir: join(folder, 'golden'),
      update,
      ...subjectFor(picture, timeFile),
    });
  await play(trial.golden, true);
  return async () => {
    const [{ status, failures }] = (await play(trial.frame, false)).results;
    frames.forEach((_, n) => verify(trial, status === 'passed', failures[n]?.golden.diff));
    return Number(readFileSync(timeFile, 'utf8')) / trial.count;
  };
}

/** Both PNGs are on disk beforehand: odiff pays for neither encoding nor writing the frame. */
export function inOdiff(trial, folder, server) {
  const [golden, frame, diff] = ['golden', 'frame', 'diff'].map((name) =>
    join(folder, `${name}.png`),
  );
  writeFileSync(golden, trial.golden);
  writeFileSync(frame, trial.frame);
  return () =>
    timeEach(trial, async () => ({
      passed: (await server.compare(golden, frame, diff, { threshold: 0 })).match,
      diff,
    }));
}
