import { oneOf } from '../../base/values/scalars.js';
import type { ValueType } from '../../base/values/ValueType.js';
import { PROTOCOL_CAPABILITIES } from '../capabilities.js';
import type { Kind } from './Kind.js';

/** All kinds that there are. Checking, the schema, the manual and the reference all come from it. */
export class KindTable {
  /** The kinds that `new` can make. */
  readonly constructible: readonly string[];
  readonly capabilities: readonly string[];
  readonly constructibleName: ValueType<string>;
  readonly capabilityName: ValueType<string>;
  private readonly byName: ReadonlyMap<string, Kind>;

  constructor(readonly all: readonly Kind[]) {
    this.byName = new Map(all.map((kind) => [kind.name, kind]));
    this.constructible = all.filter(({ construct }) => construct).map(({ name }) => name);
    this.capabilities = [
      ...new Set([
        ...PROTOCOL_CAPABILITIES,
        ...all.flatMap((kind) => Object.keys(kind.capabilities)),
      ]),
    ];
    this.constructibleName = oneOf('kind', this.constructible);
    this.capabilityName = oneOf('capability', this.capabilities);
  }

  named(name: string): Kind {
    const kind = this.byName.get(name);
    if (!kind) throw new Error(`the table of kinds has no ${name}`);
    return kind;
  }
}
