// A subject whose every frame is one picture. Run as a program, it is an adapter that sends a PNG file.
import { readFileSync, writeFileSync } from 'node:fs';
import { createInterface } from 'node:readline';

const HELLO = {
  protocol: 1,
  name: 'picture',
  version: '1',
  kinds: ['awt.scrollbar'],
  capabilities: ['frames'],
  metrics: {},
};

/** The milliseconds from its first frame to the next tick go to `timeFile`, so start-up is left out. */
export function pictureSubject(picture, timeFile) {
  let started;
  return ({ op }) => {
    if (op === 'hello') return { value: HELLO };
    if (op === 'tick') writeFileSync(timeFile, String(performance.now() - started));
    if (op !== 'frame') return {};
    started ??= performance.now();
    return { value: picture };
  };
}

if (process.argv[1] === import.meta.filename) {
  const [png, timeFile] = process.argv.slice(2);
  const answer = pictureSubject(readFileSync(png, 'base64'), timeFile);
  for await (const line of createInterface({ input: process.stdin })) {
    const request = JSON.parse(line);
    console.log(JSON.stringify({ id: request.id, ...answer(request) }));
  }
}
