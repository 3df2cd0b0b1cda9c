import { listOf, mapOf, record, tuple } from '../../harness/base/values/compounds.js';
import {
  anything,
  boolean,
  count,
  finite,
  oneOf,
  string,
} from '../../harness/base/values/scalars.js';
import type { ValueMap } from '../../harness/base/values/Value.js';
import type { ValueType } from '../../harness/base/values/ValueType.js';
import { reportForm } from '../../harness/play/results/readReport.js';
import { headerForm } from '../../harness/scenario/checkScenario.js';
import { reading } from '../../harness/scenario/expected.js';
import type { Signatures } from '../../harness/scenario/kinds/Kind.js';
import { button, STEP_FORMS } from '../../harness/scenario/stepForms.js';
import { infoForm, replyForm } from '../../harness/subjects/protocol/replyForms.js';
import { KINDS, PROFILES } from '../profiles.js';

const DRAFT = { $schema: 'http://json-schema.org/draft-07/schema#' };

const STEP_MEANINGS: Record<keyof typeof STEP_FORMS, string> = {
  new: 'Make an object of a kind.',
  call: 'Call a method: PATH.METHOD.',
  expect: 'Read properties, in order, and compare each with a value or a matcher.',
  remember: 'Keep what paths hold now, under names that { read } can use.',
  policy: 'Report the first case whose expectations hold.',
  set: 'Set variables that { var } follows.',
  move: 'Move the pointer to a point, or to a part.',
  moveBy: 'Move the pointer by [dx, dy].',
  press: 'Press a button at the pointer.',
  release: 'Release a button.',
  click: 'Move, press and release.',
  drag: 'Move, press, move "to" or "by", and release.',
  wheel: 'Turn the wheel by notches; positive is toward the end.',
  key: 'Press a key, by its DOM name.',
  touch: 'Put a finger on a point, or on a part.',
  pan: 'Move the finger by [dx, dy].',
  lift: 'Take the finger off, and unless "wait" is false let a fling come to rest.',
  tick: 'Advance virtual time by frames of 50 ms.',
  frame: 'Draw the screen and compare it with its golden.',
};

/** Each distinct argument type is written once, under `definitions`. */
class Definitions {
  private readonly names = new Map<string, string>();

  refTo({ schema, numeric }: ValueType): ValueMap {
    const text = JSON.stringify(
      numeric ? { anyOf: [schema, { $ref: '#/definitions/reading' }] } : schema,
    );
    if (!this.names.has(text)) this.names.set(text, `argument${this.names.size + 1}`);
    return { $ref: `#/definitions/${this.names.get(text)}` };
  }

  argumentsOf(signatures: Signatures): ValueMap {
    const lists = signatures.map((types) => ({
      type: 'array',
      minItems: types.length,
      maxItems: types.length,
      ...(types.length > 0 && { items: types.map((type) => this.refTo(type)) }),
    }));
    const distinct = [...new Map(lists.map((list) => [JSON.stringify(list), list])).values()];
    return {
      properties: { args: { anyOf: distinct } },
      required: signatures.some(({ length }) => length === 0) ? [] : ['args'],
    };
  }

  all(): ValueMap {
    return Object.fromEntries(
      [...this.names].map(([text, name]) => [name, JSON.parse(text) as ValueMap]),
    );
  }
}

function implies(key: string, condition: ValueMap, consequence: ValueMap): ValueMap {
  // oxlint-disable-next-line unicorn/no-thenable -- JSON Schema's keyword
  return { if: { properties: { [key]: condition }, required: [key] }, then: consequence };
}

/** A schema cannot know the kind behind a name, so a call is checked against every method of that name. */
export function scenarioSchema(): ValueMap {
  const definitions = new Definitions();
  const byMethod = new Map<string, Signatures>();
  for (const [name, { signatures }] of KINDS.all.flatMap(({ methods }) => [...methods])) {
    byMethod.set(name, [...(byMethod.get(name) ?? []), ...signatures]);
  }
  const extras: Record<string, ValueMap[]> = {
    new: [
      { properties: { new: KINDS.constructibleName.schema } },
      ...KINDS.all.flatMap(({ name, construct }) =>
        construct
          ? [implies('new', { const: name }, definitions.argumentsOf(construct.signatures))]
          : [],
      ),
    ],
    call: [
      {
        properties: {
          call: { type: 'string', pattern: `\\.(${[...byMethod.keys()].join('|')})$` },
        },
      },
      ...[...byMethod].map(([name, signatures]) =>
        implies(
          'call',
          { type: 'string', pattern: `\\.${name}$` },
          definitions.argumentsOf(signatures),
        ),
      ),
    ],
  };
  const steps = Object.entries(STEP_FORMS).map(([key, { schema }]) => ({
    title: key,
    description: STEP_MEANINGS[key as keyof typeof STEP_FORMS],
    ...schema,
    ...(extras[key] && { allOf: extras[key] }),
  }));
  return {
    ...DRAFT,
    title: 'scrollproof scenario, format version 1',
    ...headerForm.schema,
    properties: {
      ...(headerForm.schema.properties as ValueMap),
      needs: listOf(KINDS.capabilityName).schema,
      steps: { type: 'array', minItems: 1, items: { anyOf: steps } },
    },
    required: ['scrollproof', 'name', 'steps'],
    definitions: { reading: reading.schema, ...definitions.all() },
  };
}

export function protocolSchema(): ValueMap {
  const args = listOf(anything);
  const request = (
    op: string,
    required: Record<string, ValueType>,
    optional: Record<string, ValueType> = {},
  ): ValueMap => ({
    title: op,
    ...record({ id: count, op: oneOf('op', [op]), ...required }, optional).schema,
    additionalProperties: true,
  });
  const requests = [
    request('hello', { protocol: count }),
    request('reset', { screen: tuple(['width', 'height'], count) }, { metrics: mapOf(finite) }),
    request('new', { kind: string, args }, { as: string, in: string }),
    request('call', { target: string, method: string, args }, { as: string, wait: boolean }),
    request('get', { target: string, property: string }, { peek: boolean }),
    request('set', { name: string, value: finite }),
    request('move', { x: finite, y: finite }),
    request('press', { button }),
    request('release', { button }),
    request('wheel', { notches: finite, shift: boolean }),
    request('key', { key: string }),
    request(
      'touch',
      { phase: oneOf('phase', ['down', 'move', 'up']), x: finite, y: finite },
      { wait: boolean },
    ),
    request('tick', { frames: count }),
    request('frame', {}, { peek: boolean }),
  ];
  return {
    ...DRAFT,
    title: 'scrollproof adapter protocol, version 1: one line, in either direction',
    anyOf: [{ $ref: '#/definitions/request' }, { $ref: '#/definitions/reply' }],
    definitions: {
      request: { anyOf: requests },
      reply: { ...replyForm.schema, required: ['id'] },
      handshake: { description: 'The value of the reply to "hello".', ...infoForm(KINDS).schema },
      ...Object.fromEntries(
        PROFILES.map(({ name, state }) => [
          `${name}State`,
          { description: `The value of a ${name}'s "state".`, ...state.schema },
        ]),
      ),
    },
  };
}

export function reportSchema(): ValueMap {
  return { ...DRAFT, title: 'scrollproof JSON report, version 1', ...reportForm.schema };
}
