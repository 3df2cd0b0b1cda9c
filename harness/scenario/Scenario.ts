import type { Source } from '../base/documents/Document.js';
import type { Capability } from './capabilities.js';
import type { Pair, Step } from './Step.js';

/** A scenario as it is written, less its steps. */
export interface Header {
  readonly scrollproof: 1;
  readonly name: string;
  readonly id?: string;
  readonly description?: string;
  readonly covers?: readonly string[];
  readonly needs?: readonly Capability[];
  readonly screen?: Pair;
  readonly metrics?: Readonly<Record<string, number>>;
  /** The laws are its checks. It is unsupported unless the first that it covers comes to apply. */
  readonly byLaws?: boolean;
  /** Its lengths are pixels, and are divided by this for a subject that counts in cells. */
  readonly pixelsPerCell?: number;
  /** The edition of the suite that brought it. */
  readonly since?: number;
}

export interface ScenarioData extends Header {
  readonly steps: readonly Step[];
}

/** A scenario that has passed every check. */
export interface Scenario {
  readonly header: Header;
  /** The permanent id, or else one made from the name. */
  readonly id: string;
  /** A long recording is read again from its file each time. */
  readonly steps: Iterable<Step>;
  readonly stepCount: number;
  readonly kinds: readonly string[];
  /** The name of each frame, and the index of its step. */
  readonly frames: ReadonlyMap<string, number>;
  readonly source: Source;
  /** Something that the user should know, such as that the file was cut short. */
  readonly notice?: string;
}

export const DEFAULT_SCREEN: Pair = [320, 240];
