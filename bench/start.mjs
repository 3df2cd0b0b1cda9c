import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CLI, median, QUICK, timeNode } from './measure.mjs';

const ROUNDS = QUICK ? 1 : 21;
const SCENARIO = `scrollproof: 1
name: The value stops at maximum minus visible amount
screen: [320, 40]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 0, 60, 0, 300] }
  - { call: bar.setBounds, args: [10, 10, 300, 18] }
  - { call: bar.setValue, args: [999] }
  - expect: { bar.value: 240 }
`;

export default function measureStart(folder) {
  writeFileSync(join(folder, 'small.yaml'), SCENARIO);
  writeFileSync(join(folder, 'framed.yaml'), `${SCENARIO}  - frame: at-the-end\n`);
  timeNode(folder, CLI, 'run', 'framed.yaml', '--update', '--golden-dir', 'start');
  const commands = [
    ['-e', '0'],
    ...['small.yaml', 'framed.yaml'].map((file) => [CLI, 'run', file, '--golden-dir', 'start']),
  ];
  const rounds = Array.from({ length: ROUNDS }, () =>
    commands.map((args) => timeNode(folder, ...args).ms),
  );
  const [bare, ...ours] = commands.map((_, at) => median(rounds.map((round) => round[at])));
  return ours.map((ms, at) => ({
    measure: `Cold start, one small scenario${at ? ' with a frame' : ''}, against \`node -e 0\``,
    figure: `${(ms / bare).toFixed(1)}× (${ms.toFixed(0)} ms, ${bare.toFixed(0)} ms)`,
    target: 'at most 3.5×',
    met: ms / bare <= 3.5,
  }));
}
