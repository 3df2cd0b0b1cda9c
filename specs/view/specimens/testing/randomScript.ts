import type { Handler, Reply, Request } from '../../../../harness/subjects/protocol/messages.js';

export type Script = readonly { readonly request: Request; readonly reply: string }[];

type Box = [number, number, number, number];
type Bar = { track: Box; thumb: Box | null } | null;
type State = { viewport: Box; horizontal: Bar; vertical: Bar };

const KEYS = [
  'ArrowUp',
  'ArrowDown',
  'ArrowLeft',
  'ArrowRight',
  'PageUp',
  'PageDown',
  'Home',
  'End',
  ' ',
];
const POLICIES = ['never', 'always', 'asNeeded', 'asNeeded'];

export function differs(specimen: Handler, script: Script): boolean {
  return script.some(({ request, reply }) => JSON.stringify(specimen(request)) !== reply);
}

/** Plays random requests, aimed at the parts that the specimen reports, and keeps its replies. */
export function randomScript(specimen: Handler, seed: number, scale = 1): Script {
  let bits = Math.imul(seed + 1, 2654435761);
  const random = () => {
    bits = (Math.imul(bits, 1664525) + 1013904223) >>> 0;
    return bits / 2 ** 32;
  };
  const pick = <T>(choices: readonly T[]) => choices[Math.floor(random() * choices.length)];
  const length = (choices: readonly number[]) => pick(choices) * scale;

  const script: Script[number][] = [];
  const send = (request: Request) => {
    const reply = specimen(request) as Reply;
    script.push({ request, reply: JSON.stringify(reply) });
    return reply;
  };
  const names = seed % 3 === 0 ? ['outer', 'inner'] : ['outer'];
  let target = 'outer';
  let state: State | undefined;
  const look = () => {
    for (const name of names) {
      const { value } = send({ op: 'get', target: name, property: 'state' });
      if (name === target) state = value as State | undefined;
    }
  };
  const act = (request: Request) => {
    send(request);
    look();
  };
  const call = (method: string, ...args: (number | string | boolean)[]) =>
    act({ op: 'call', target, method, args });
  const size = () => [
    length([200, 200, 300, 150.3, 200, 300, 60, 10]),
    length([150, 200, 200, 150.3, 150, 300, 50, 24]),
  ];
  const content = () => [
    length([900, 500, 500, 100, 200, 195, 203, 900]),
    length([900, 900, 400, 400, 100, 150, 195, 200, 0, 1e5, 1e8]),
  ];
  const aim = (boxes: (Box | null | undefined)[], margin: number) => {
    const [x, y, width, height] = pick(boxes.filter((box) => box)) ?? [0, 0, 0, 0];
    const along = (start: number, span: number) =>
      Math.floor(
        start +
          pick(
            [0, span, -margin / 2, span + margin / 2]
              .slice(0, margin ? 4 : 1)
              .concat([0, 1, 2, 3].map(() => random() * (span + 2 * margin) - margin)),
          ),
      ) || 0;
    act({ op: 'move', x: along(x, width), y: along(y, height) });
  };
  const aimAnywhere = () => aim([state?.viewport], length([0, 0, 14, 14, 150]));
  const aimAtArrow = () => {
    const track = pick([state?.vertical, state?.horizontal])?.track;
    if (!track) return;
    const [x, y, width, height] = track;
    const beyond = track === state?.vertical?.track ? [x, y + height] : [x + width, y];
    const before = track === state?.vertical?.track ? [x, y - 1] : [x - 1, y];
    const [toX, toY] = pick([beyond, before]);
    act({ op: 'move', x: Math.ceil(toX), y: Math.ceil(toY) });
  };
  const aimAtThumb = () => aim([state?.vertical?.thumb, state?.horizontal?.thumb], 0);
  const aimAtTrack = () => aim([state?.vertical?.track, state?.horizontal?.track], 0);
  const tick = () => act({ op: 'tick', frames: pick([1, 8, 12]) });
  const resize = () => call('setSize', ...size());
  const refill = () => call('setContentSize', ...content());
  const click = () => {
    const button = pick(['right', 'middle'] as const);
    act({ op: 'press', button });
    act({ op: 'release', button });
  };
  const vanish = () => {
    call('setContentSize', 5 * scale, 5 * scale);
    refill();
  };
  const hide = () => {
    call('setVisible', false);
    pick([wheel, key, refill, tick])();
    call('setVisible', true);
  };
  const gesture = () => {
    const button = pick(['left', 'left', 'left', 'left', 'left', 'middle', 'right'] as const);
    pick([aimAtThumb, aimAtThumb, aimAtTrack, aimAtArrow, aimAnywhere, aimAnywhere])();
    act({ op: 'press', button });
    for (let count = pick([0, 1, 2, 3]); count > 0; count--) {
      pick([
        aimAtTrack,
        aimAtTrack,
        aimAtThumb,
        aimAnywhere,
        aimAnywhere,
        tick,
        tick,
        tick,
        resize,
        refill,
        click,
        vanish,
        hide,
      ])();
      if (random() < 0.3) aimAtTrack();
    }
    act({ op: 'release', button });
    pick([tick, aimAtTrack])();
  };
  const wheel = () => {
    pick([aimAnywhere, aimAnywhere, aimAtTrack])();
    act({ op: 'wheel', notches: pick([1, -1, 3, -3, 30, 0.25, -0.25]), shift: random() < 0.3 });
  };
  const key = () => act({ op: 'key', key: pick(KEYS) });
  const scroll = () =>
    call('scrollTo', length([0, 40, 100.5, 5000, -20]), length([0, 40, 200, 5000, -20, 9e7]));
  const rarely = () =>
    pick([
      () => call('setContentAspect', pick([0.78, 1.05, 3])),
      () => call('setBarPolicy', pick(POLICIES), pick(POLICIES)),
      () => call('setBarPolicy', pick(POLICIES), pick(POLICIES)),
      () => call('scrollToEnd', pick(['horizontal', 'vertical'])),
      () => call('replaceContent', ...content()),
      () => call('translate', length([30, -20]), length([40, -20])),
      hide,
    ])();

  const scrollBy = () => call('scrollBy', 0, length([5000, -40, 70]));
  const disable = () => {
    target = names.at(-1);
    look();
    call('setEnabled', false);
    aim([state?.viewport], 0);
    for (const notches of [1, -1]) act({ op: 'wheel', notches, shift: false });
    call('setEnabled', true);
    wheel();
  };

  const rush = (method: string, ...args: number[]) =>
    send({ op: 'call', target, method, args, wait: false });
  const overtake = () => {
    rush('scrollTo', 0, 40 * scale);
    scroll();
    rush('setContentSize', ...content());
    call('scrollToEnd', 'vertical');
  };

  send({ op: 'reset', screen: [800, 600] });
  send({ op: 'new', kind: 'view', args: [...size(), ...content()], as: 'outer' });
  if (names.length > 1)
    send({
      op: 'new',
      kind: 'view',
      args: [120 * scale, 120 * scale, ...content()],
      as: 'inner',
      in: 'outer',
    });
  for (let step = 0; step < 10; step++) {
    target = pick(names);
    look();
    pick([
      gesture,
      gesture,
      gesture,
      gesture,
      wheel,
      wheel,
      key,
      key,
      scroll,
      resize,
      refill,
      rarely,
      rarely,
    ])();
  }
  for (const last of [scrollBy, scrollBy, disable, overtake]) last();
  return script;
}
