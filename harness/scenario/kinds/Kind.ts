import type { PaneMetrics } from '../../../core/awt/ScrollPane.js';
import type { GuiRoot } from '../../../core/gui/GuiRoot.js';
import type { Screen } from '../../../core/screen/Screen.js';
import type { Value } from '../../base/values/Value.js';
import type { ValueType } from '../../base/values/ValueType.js';

/** What a constructor on the reference may use. */
export interface Stage {
  readonly screen: Screen;
  readonly root: GuiRoot;
  readonly metrics: Partial<PaneMetrics>;
  /** The object that the step's `in` names. */
  readonly parent: unknown;
}

/** One list of argument types for each number of arguments. */
export type Signatures = readonly (readonly ValueType[])[];

/** The arguments have been checked against the signature, which the type system cannot see. */
type Invoke<T> = (target: T, ...args: never[]) => unknown;

export interface Method<T = never> {
  readonly signatures: Signatures;
  readonly returns?: ValueType | 'itself';
  /** Ordinary arguments, which shrinking heads for instead of 0. */
  readonly sample?: readonly Value[];
  /** What it does, for a bug report; `$1` is the first argument. */
  readonly words?: string;
  /** By default the object's own method of the same name is called. */
  readonly invoke?: Invoke<T>;
}

export interface Getter<T = never> {
  readonly type: ValueType;
  readonly read: (target: T) => unknown;
}

export interface Constructor {
  readonly signatures: Signatures;
  /** The kind that `in` may name. */
  readonly parent?: string;
  /** Ordinary arguments, for `adapter check` and for shrinking. */
  readonly sample?: readonly Value[];
  readonly words?: string;
  readonly create: (stage: Stage, ...args: never[]) => unknown;
}

export interface KindEntry<T = never> {
  readonly name: string;
  readonly summary: string;
  readonly extends?: Kind;
  /** Absent for what is only reached through another object. */
  readonly construct?: Constructor;
  /** By method name. A bare type stands for the object's own method of that name. */
  readonly getters?: Readonly<Record<string, ValueType | Getter<T>>>;
  readonly methods?: Readonly<Record<string, Method<T>>>;
  /** The properties that make up its state: what replay shows, and recording and fuzzing compare. */
  readonly state?: readonly string[];
  /** Properties that replay shows too, but that depend on a toolkit's metrics and so are never compared. */
  readonly geometry?: readonly string[];
  /** The paths of the parts that a recorder may name a point by, the most particular first. */
  readonly parts?: readonly string[];
  /** Its properties are worked out by the harness, so their getters cannot be called. */
  readonly derived?: boolean;
  /** The reference does not offer it. */
  readonly needsBrowser?: boolean;
  /** Those that a subject may declare for it, and whether the reference does. */
  readonly capabilities?: Readonly<Record<string, boolean>>;
}

/** All that a scenario can reach on one kind of object. Nothing else is reachable. */
export interface Kind {
  readonly name: string;
  readonly summary: string;
  readonly base: Kind | undefined;
  readonly needsBrowser: boolean;
  readonly construct: Constructor | undefined;
  readonly state: readonly string[];
  readonly geometry: readonly string[];
  readonly parts: readonly string[];
  readonly capabilities: Readonly<Record<string, boolean>>;
  readonly properties: ReadonlyMap<string, Getter>;
  readonly methods: ReadonlyMap<string, Required<Pick<Method, 'invoke'>> & Method>;
}

export function defineKind<T>(entry: KindEntry<T>): Kind {
  const properties = new Map(entry.extends?.properties);
  const methods = new Map(entry.extends?.methods);
  for (const [name, declared] of Object.entries(entry.getters ?? {})) {
    const getter = 'read' in declared ? declared : { type: declared, read: ownMethod(name) };
    properties.set(propertyName(name), getter);
    if (!entry.derived)
      methods.set(name, { signatures: [[]], returns: getter.type, invoke: getter.read });
  }
  for (const [name, method] of Object.entries(entry.methods ?? {})) {
    methods.set(name, { invoke: ownMethod(name), ...method });
  }
  const { name, summary, construct, geometry = [], parts = [], capabilities = {} } = entry;
  const state = entry.state ?? entry.extends?.state ?? [];
  return {
    name,
    summary,
    base: entry.extends,
    needsBrowser: entry.needsBrowser === true,
    construct,
    state,
    geometry,
    parts,
    capabilities,
    properties,
    methods,
  };
}

/** A method with one signature and no result. */
export function takes(...types: ValueType[]): Method<unknown> {
  return { signatures: [types] };
}

/** The same, with its `words`. */
export function does(words: string, ...types: ValueType[]): Method<unknown> {
  return { signatures: [types], words };
}

/** A method that returns its own object. */
export function chains(...signatures: ValueType[][]): Method<unknown> {
  return { signatures, returns: 'itself' };
}

export function isA(kind: Kind | undefined, name: string): boolean {
  return kind !== undefined && (kind.name === name || isA(kind.base, name));
}

/** `getVAdjustable` gives `vAdjustable`, `isEnabled` gives `enabled`, and `xMin` stays. */
function propertyName(getter: string): string {
  return getter.replace(/^(?:get|is)([A-Z])/, (_, first: string) => first.toLowerCase());
}

function ownMethod(name: string): (target: unknown, ...args: unknown[]) => unknown {
  return (target, ...args) => {
    const method = (target as Record<string, unknown>)[name] as (...args: unknown[]) => unknown;
    return method.apply(target, args);
  };
}
