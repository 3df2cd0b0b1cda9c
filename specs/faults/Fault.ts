import type { Constructor } from '../../harness/scenario/kinds/Kind.js';

/** A subclass of a reference class with one bug put in, of a kind that real projects have shipped. */
export interface Fault {
  readonly name: string;
  readonly kind: string;
  readonly construct: Constructor;
}
