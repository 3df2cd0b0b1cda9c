import { Problem } from '../base/errors/Problem.js';
import { suggest } from '../base/errors/suggest.js';
import { quote } from '../base/values/showValue.js';
import type { Names, ValueType } from '../base/values/ValueType.js';
import { isA } from './kinds/Kind.js';
import type { Kind, Signatures } from './kinds/Kind.js';
import type { KindTable } from './kinds/KindTable.js';
import { ref } from './kinds/references.js';
import { splitPath } from './splitPath.js';

const MAX_PATH_PARTS = 64;
const MAX_REMEMBERED_PATHS = 1000;

interface Callable {
  readonly signatures: Signatures;
  /** The type of what a call gives back, if it gives anything. */
  readonly returns: ValueType | undefined;
}

/** The names of one scenario, and the type of whatever a path leads to. */
export class Scope implements Names {
  /** The kinds that a subject must have. */
  readonly kindsUsed = new Set<string>();
  readonly variablesUsed = new Set<string>();
  private readonly types = new Map<string, ValueType>([['root', ref('gui.element')]]);
  private readonly resolved = new Map<string, ValueType>();
  private readonly values = new Set<string>();

  constructor(readonly kinds: KindTable) {}

  defineObject(name: string, kind: string): void {
    this.define(name, ref(kind));
  }

  /** A remembered value, which lives in the runner and not in the subject. */
  defineValue(name: string, type: ValueType): void {
    const { kind: _unreachable, ...asValue } = type;
    this.define(name, asValue);
    this.values.add(name);
  }

  isValue(name: string): boolean {
    return this.values.has(name);
  }

  /** The named objects, in the order of their making, without `root`. */
  *objects(): Generator<[string, Kind]> {
    for (const [name, { kind }] of this.types)
      if (kind && name !== 'root') yield [name, this.kinds.named(kind)];
  }

  typeOf(path: string): ValueType {
    const known = this.resolved.get(path);
    if (known) return known;
    const type = this.resolve(path);
    if (this.resolved.size < MAX_REMEMBERED_PATHS) this.resolved.set(path, type);
    return type;
  }

  private resolve(path: string): ValueType {
    const [name = '', ...properties] = path.split('.', MAX_PATH_PARTS + 1);
    if (properties.length >= MAX_PATH_PARTS)
      throw new Problem(`a path has at most ${MAX_PATH_PARTS} parts.`);
    let type = this.types.get(name);
    if (!type) {
      const hint = /^\d+$/.test(name)
        ? ' Is a number written with a decimal comma?'
        : suggest(name, this.types.keys());
      throw new Problem(`unknown id ${quote(name)}.${hint}`);
    }
    if (name === 'root') this.kindsUsed.add('gui.element');
    let reached = name;
    for (const property of properties) {
      const kind = this.kindOf(type, reached);
      type = kind.properties.get(property)?.type;
      if (!type) {
        const asGetter = property.replace(/^(get|is)(?=[A-Z])/, '');
        throw new Problem(
          `unknown property ${quote(property)} of ${kind.name}.${suggest(asGetter, kind.properties.keys())}`,
        );
      }
      reached = `${reached}.${property}`;
    }
    return type;
  }

  kindAt(path: string): Kind {
    return this.kindOf(this.typeOf(path), path);
  }

  methodAt(path: string): Callable {
    const [target, name] = splitPath(path);
    if (name === '')
      throw new Problem(
        `${quote(path)} names no object. Write the object and its method, as in bar.setValue.`,
      );
    const owner = this.kindAt(target);
    const method = owner.methods.get(name);
    if (!method)
      throw new Problem(
        `unknown method ${quote(name)} of ${owner.name}.${suggest(name, owner.methods.keys())}`,
      );
    return {
      signatures: method.signatures,
      returns: method.returns === 'itself' ? ref(owner.name) : method.returns,
    };
  }

  requireObject(path: string, kinds: readonly string[]): void {
    const kind = this.kindAt(path);
    if (!kinds.some((wanted) => isA(kind, wanted))) {
      throw new Problem(
        `expected an object of kind ${kinds.join(' or ')}, but ${path} is of kind ${kind.name}.`,
      );
    }
  }

  requireNumber(path: string): void {
    if (!this.typeOf(path).numeric) throw new Problem(`${path} is not a number.`);
  }

  /** What the pointer can be moved to. */
  requirePart(path: string): void {
    const kind = this.kindAt(path);
    if (kind.properties.has('rectangle')) return;
    const members = [...kind.properties]
      .filter(([, { type }]) => type.kind)
      .map(([name]) => `${path}.${name}`);
    throw new Problem(`${path} has no rectangle to move to.${suggest('', members)}`);
  }

  useVariable(name: string): void {
    this.variablesUsed.add(name);
  }

  requireUnused(name: string): void {
    if (this.types.has(name)) throw new Problem(`the id ${quote(name)} is already in use.`);
  }

  private define(name: string, type: ValueType): void {
    this.requireUnused(name);
    this.types.set(name, type);
  }

  private kindOf(type: ValueType, path: string): Kind {
    if (!type.kind) throw new Problem(`${path} is ${type.label}, not an object.`);
    return this.kinds.named(type.kind);
  }
}
