import type { ScenarioData } from '../../../harness/scenario/Scenario.js';
import type { Edit } from '../Description.js';
import { between, box, onBothAxes, resize, scenario, set, setAll, to } from './pieces.js';
import type { Rules } from './pieces.js';

/** Each way to hold a box by `p`, which is between 100 and 400 long. */
const holds = (p: string): Record<string, Rules> => ({
  'its near edge and size': { left: to(`${p}.left`, 7), width: 30 },
  'its far edge and size': { right: to(`${p}.right`, -9), width: 30 },
  'both edges': { left: to(`${p}.left`, 7), right: to(`${p}.right`, -9) },
  'the opposite edge, beyond it': { left: to(`${p}.right`, 5), width: 30 },
  'the opposite edge, before it': { right: to(`${p}.left`, -45), width: 30 },
  shares: {
    left: between(`${p}.left`, `${p}.right`, 0.25, 3),
    right: between(`${p}.left`, `${p}.right`, 0.75, -2),
  },
  'a share that counts backward': { right: between(`${p}.right`, `${p}.left`, 0.25, 6), width: 30 },
});

const STRETCHED: Rules = { left: to('root.left', 20), right: to('root.right', -40) };
const inside = (p: string): Rules => ({ left: to(`${p}.left`, 8), right: to(`${p}.right`, -12) });

/** Where `x` stands to the box `p` that it leans on. */
const RELATIONS: Record<string, (rules: Rules) => Edit[]> = {
  'its parent': (rules) => [...box('p', STRETCHED), ...box('x', rules, 'p')],
  'an earlier sibling': (rules) => [
    ...box('g', STRETCHED),
    ...box('p', inside('g'), 'g'),
    ...box('x', rules, 'g'),
  ],
  'a later sibling': (rules) => [...box('x', {}), ...box('p', STRETCHED), ...setAll('x', rules)],
  'a cousin': (rules) => [
    ...box('g', STRETCHED),
    ...box('p', inside('g'), 'g'),
    ...box('h', { right: to('root.right', -3), width: 150 }),
    ...box('x', rules, 'h'),
  ],
};

function row(
  count: number,
  rulesFor: (previous: string, at: number) => Rules,
  parent = 'root',
): Edit[] {
  return Array.from({ length: count }, (_, at) =>
    box(`c${at}`, rulesFor(at === 0 ? `${parent}.left` : `c${at - 1}.right`, at), parent),
  ).flat();
}

const columns = (count: number, p = 'root'): Edit[] =>
  row(
    count,
    (previous, at) => ({
      left: to(previous),
      right: between(`${p}.left`, `${p}.right`, (at + 1) / count),
    }),
    p,
  );

const ODD_SIZES = [401, 402, 403, 97, 400].map((width) => resize(width));

function nest(depth: number): Edit[] {
  return Array.from({ length: depth }, (_, at) => {
    const parent = at === 0 ? 'root' : `n${at - 1}`;
    return box(`n${at}`, inside(parent), parent);
  }).flat();
}

export function ruleScenarios(): ScenarioData[] {
  const product = Object.entries(RELATIONS).flatMap(([relation, build], first) =>
    Object.entries(holds('p')).map(([hold, rules], second) =>
      scenario(
        'rules-hold',
        `a box is held to ${relation} by ${hold}`,
        [...build(rules), resize(520, 260), resize(240, 260)],
        (first + second) % 2 === 0 ? 'X' : 'Y',
      ),
    ),
  );
  return [
    ...product,
    ...onBothAxes('rules-hold', 'boxes lie eight deep', [...nest(8), resize(600)]),
    ...onBothAxes('rules-hold', 'a share lies outside its two edges', [
      ...box('p', { left: to('root.left', 100), width: 80 }),
      ...box('x', {
        left: between('p.left', 'p.right', -0.5),
        right: between('p.left', 'p.right', 1.5),
      }),
      ...box('y', {
        left: between('p.left', 'p.right', 0),
        right: between('p.left', 'p.right', 1),
      }),
    ]),
    ...onBothAxes('rules-hold', 'a share lies between two boxes, each of which moves', [
      ...box('a', { left: to('root.left', 10), width: 30 }),
      ...box('b', { right: to('root.right', -10), width: 30 }),
      ...box('x', { left: between('a.right', 'b.left', 0.5, -10), width: 20 }),
      set('b', 'width', 70),
      set('a', 'width', 50),
      resize(500),
    ]),
    ...onBothAxes('rules-hold', 'sizes and offsets are 0', [
      ...box('a', { left: to('root.left'), width: 0 }),
      ...box('b', { right: to('root.right'), width: 0 }),
      ...box('x', { left: to('a.right'), right: to('b.left') }),
      set('a', 'width', 40),
      set('a', 'width', 0),
      resize(0, 0),
      resize(400),
    ]),
    ...onBothAxes('rules-hold', 'boxes lie far outside their parent', [
      ...box('a', { left: to('root.left', -500), width: 70_001 }),
      ...box('b', { left: to('a.right', 33), width: 900 }),
      ...box('x', inside('a'), 'a'),
      resize(40_000),
    ]),
    ...onBothAxes('rules-hold', 'sizes and offsets have fractions', [
      ...row(6, (previous) => ({ left: to(previous, 0.4), width: 20.4 })),
      ...box('x', { right: to('root.right', -10.6), width: 30.7 }),
      resize(300.5, 200.25),
    ]),
    ...onBothAxes('rules-hold', 'a parent wraps its child', [
      ...box('a', { left: to('root.left', 30), width: 50 }),
      ...box('p', {}),
      ...box('x', { left: to('a.right', 20), width: 40 }, 'p'),
      ...setAll('p', { left: to('x.left', -5), right: to('x.right', 5) }),
      set('x', 'width', 90),
    ]),
    ...[3, 7].flatMap((count) =>
      onBothAxes('edges-meet', `${count} columns share a length`, [
        ...columns(count),
        ...ODD_SIZES,
      ]),
    ),
    ...onBothAxes('edges-meet', 'columns share a parent that lies on a fraction', [
      ...box('p', {
        left: between('root.left', 'root.right', 0.13),
        right: between('root.left', 'root.right', 0.86),
      }),
      ...columns(3, 'p'),
      ...box('x', { right: to('p.right'), width: 21 }, 'p'),
      ...ODD_SIZES,
    ]),
    ...onBothAxes('edges-meet', 'columns lie on both sides of zero', [
      ...box('p', { left: to('root.left', -101), width: 203 }),
      ...columns(4, 'p'),
      set('p', 'width', 202),
    ]),
    ...onBothAxes('same-size-anywhere', 'a box lies across zero, on quarters', [
      ...box('p', { left: to('root.left', -3), width: 1 }),
      ...box('q', { left: to('root.left', 7), width: 1 }),
      ...box('x', {
        left: between('p.left', 'p.right', 0.25),
        right: between('q.left', 'q.right', 0.25),
      }),
    ]),
    scenario(
      'same-size-anywhere',
      'offsets put a box across zero',
      box('x', { left: to('root.left', -0.75), right: to('root.left', 9.25) }),
    ),
    ...[10.5, 10.3, 10.7].flatMap((width, at) => [
      scenario(
        'edges-meet',
        `boxes ${width} long follow each other`,
        row(6, (previous) => ({ left: to(previous), width })),
        at % 2 === 0 ? 'X' : 'Y',
      ),
      scenario(
        'edges-meet',
        `boxes ${width} long go before each other`,
        row(6, (_, index) => ({
          right: to(index === 0 ? 'root.right' : `c${index - 1}.left`),
          width,
        })),
        at % 2 === 0 ? 'Y' : 'X',
      ),
    ]),
  ];
}
